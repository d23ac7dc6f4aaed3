// One axis of a table of the Sommerfeld remainder, in radians. Its steps grow with distance, but stay short while the
// wave in the ground matters.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "../view.h"

namespace dishwright {

// Four neighbouring grid points, and the weights of the cubic through them.
struct Stencil {
  Index first;
  double weights[4];
};

struct Axis {
  // Grid steps for each factor of e in distance.
  static constexpr double PER_E_FOLD = 5;

  double first, scale;
  double slip, followed;  // further steps for each radian, and about how far they go on

  double indexOf(double value) const {
    const double beyond = value - first, x = beyond / scale;
    const double growth = std::log(x + (first > 0 ? 1 : std::sqrt(1 + x * x)));
    return PER_E_FOLD * growth + slip * beyond * followed / (followed + beyond);
  }

  double valueAt(Index index) const {
    double low = first, high = first + scale * std::expm1(std::min(index / PER_E_FOLD, 40.0));
    for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
      (indexOf(middle) < index ? low : high) = middle;
    }
    return high;
  }

  // How many points the stencils of all values up to this one need.
  Index countTo(double value) const { return static_cast<Index>(std::ceil(indexOf(value))) + 4; }

  // The stencil starts no later than `last`.
  Stencil around(double value, Index last = std::numeric_limits<Index>::max()) const {
    const double index = indexOf(std::max(value, first));
    const Index start = lesser(last, greater(0, static_cast<Index>(index) - 1));
    const double x = index - start, lower = x * (x - 1), upper = (x - 2) * (x - 3);
    return {start, {(1 - x) * upper * (1.0 / 6), x * upper / 2, lower * (3 - x) / 2, lower * (x - 2) * (1.0 / 6)}};
  }
};

}  // namespace dishwright
