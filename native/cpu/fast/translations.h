// What takes the outgoing patterns of one level's source boxes to the incoming patterns of its observer boxes.
//
// With X from a source box's centre to an observer box's, and d the rest of the way,
//   exp(−j|X + d|)/|X + d| = (−j/4π) ∮ exp(−j k̂·d) T(k̂) dΩ,   T = Σ (−j)^l (2l + 1) h_l⁽²⁾(X) P_l(k̂·X̂).
// The sum runs to l = rings − 1. The factor and the weights of the quadrature are kept in T.
#pragma once

#include "octree.h"
#include "sphere.h"

namespace dishwright {

class Translations {
 public:
  // Between the boxes that do not touch: all of them at the top level, and below it those whose parents do.
  Translations(const Octree& sources, const Octree& observers, Index level, bool isTop, double side, const Grid& grid);

  void apply(const Isa& isa, const float* outgoing, float* incoming) const;

 private:
  // T is stored for one of the up to 16 offsets that reflections and the swap of x and y relate.
  struct Offset {
    std::int32_t stored;
    bool isNegative[3], isSwapped;
  };

  void operatorsOn(Index ring, float* operators) const;

  Index rings_;
  std::vector<Index> start_;
  std::vector<Translation> lists_;
  std::vector<Offset> offsets_;
  std::vector<std::vector<float>> stored_;
};

}  // namespace dishwright
