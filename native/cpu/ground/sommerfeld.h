// The Sommerfeld ground: the parts in closed form (docs/theory.md, "Ground"), and the remainder summed along the source.
// It leaves out the direct field between two segments in the air, and gives all of the field for any other pair.
#pragma once

#include <optional>

#include "pair_field.h"

namespace dishwright {

class SommerfeldField : public PairField {
 public:
  // The tables span the heights and depths of these segments.
  SommerfeldField(FreeSpace air, Complex epsilon, const std::vector<Segment>& observers, const std::vector<Segment>& sources);

  RunTerms fields(const Segment* observers, Index count, const Segment& source, Gaps& gaps) override;

 private:
  Dyad lookUp(double rho, double observerZ, double sourceZ, bool isSourceBuried, Gaps& gaps);
  Complex pointRemainder(const Segment& observer, const Segment& source, double along, Gaps& gaps);
  Terms remainder(const Segment& observer, const Segment& source, Gaps& gaps);

  FreeSpace air_;
  HalfSpace ground_;
  double radianInGround_;
  std::optional<RemainderTable> above_, below_;
  std::optional<CrossingTable> upward_, downward_;
};

}  // namespace dishwright
