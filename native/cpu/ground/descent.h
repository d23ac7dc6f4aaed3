// The integrals of spectrum.h for distant points, along paths in the complex λ plane on which the integrand dies away
// at once. The paths are exact, with no asymptotic series in distance, and their cost does not depend on it.
//
// With z the part of h that lies in the air, ρ = R·sin θ and z = R·cos θ.
#pragma once

#include "spectrum.h"

namespace dishwright {

// Whether `alongDescent` holds at this point.
bool canDescend(const HalfSpace& ground, Path path, double rho, double h);

Dyad alongDescent(const HalfSpace& ground, Path path, double rho, double h);

}  // namespace dishwright
