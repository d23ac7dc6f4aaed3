// The field of a source segment in an unbounded medium of index n = √ε (docs/theory.md, "Buried wires"). Lengths are in
// radians of the air, as are those of the currents. G = exp(−jnr)/r, and H = G′/r.
#pragma once

#include "pair_field.h"

namespace dishwright {

Terms fieldInMedium(const HalfSpace& medium, const Segment& observer, const Segment& source);

}  // namespace dishwright
