// What a lossy ground adds to the field of a source segment at an observer. Lengths are in radians of the air, and
// each field is an f such that E·ŝ = −j(ηk/4π)·f.
#pragma once

#include <array>

#include "../isa.h"
#include "remainder_table.h"

namespace dishwright {

// f for the currents 1, sin s and cos s.
using Terms = std::array<Complex, 3>;

// The most observers that are taken together.
constexpr Index RUN = 8;
using RunTerms = std::array<Terms, RUN>;

inline bool isBuried(const Segment& segment) { return segment.centre[2] < 0; }

// Mirrored in z = 0. A perfect conductor's image carries the opposite current on it.
inline Segment mirrored(Segment segment) {
  segment.centre[2] *= -1, segment.direction[2] *= -1;
  return segment;
}

inline void addScaled(Terms& sum, const Terms& terms, Complex factor) {
  for (int term = 0; term < 3; ++term) sum[term] += terms[term] * factor;
}

// The thin-wire kernel in air.
struct FreeSpace {
  const Isa& isa;
  double exactWithin;

  RunTerms fields(const Segment* observers, Index count, const Segment& source) const {
    RunTerms terms;
    isa.pairFields(observers, count, source, exactWithin, reinterpret_cast<double*>(terms.data()));
    return terms;
  }
};

class PairField {
 public:
  virtual ~PairField() = default;

  // Any thread may call it. Where it adds to `gaps`, the result is void until they are filled.
  virtual RunTerms fields(const Segment* observers, Index count, const Segment& source, Gaps& gaps) = 0;
};

}  // namespace dishwright
