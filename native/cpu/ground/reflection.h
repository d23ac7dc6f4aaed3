// The reflection-coefficient ground: the image's field, weighted in and across the plane of incidence by
//   Γv = (ε·cos θ − ξ)/(ε·cos θ + ξ),   Γh = (ξ − cos θ)/(ξ + cos θ),   ξ = √(ε − sin²θ),
// where θ is the angle from the vertical of the line between the image's centre and the observer's.
#pragma once

#include <optional>

#include "pair_field.h"

namespace dishwright {

// Radial wires on the surface, about the origin. In radians.
struct RadialScreen {
  double radials, radius, wireRadius;
};

class ReflectionField : public PairField {
 public:
  ReflectionField(FreeSpace air, Complex epsilon, std::optional<RadialScreen> screen)
      : air_(air), ground_(epsilon), screen_(screen) {}

  RunTerms fields(const Segment* observers, Index count, const Segment& source, Gaps&) override;

 private:
  Complex permittivityAt(double x, double y) const;

  FreeSpace air_;
  HalfSpace ground_;
  std::optional<RadialScreen> screen_;
};

}  // namespace dishwright
