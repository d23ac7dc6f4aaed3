// The integrals of spectrum.h along the real λ axis. This holds everywhere, but its cost grows as ρ + h.
#pragma once

#include <vector>

#include "spectrum.h"

namespace dishwright {

// For one ρ, the remainder at each h of `heights`, which ascend.
std::vector<Dyad> alongRealAxis(const HalfSpace& ground, Path path, double rho, const std::vector<double>& heights);

}  // namespace dishwright
