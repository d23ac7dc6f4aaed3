// Blocked LU with partial pivoting, in place.
//
// A panel's row swaps are not carried back into earlier panels, so the solve applies them panel by panel.
#pragma once

#include <functional>

#include "isa.h"

namespace dishwright {

// `pivots` gets one entry for each row, counted from the top of its panel. `progress` is called on this thread.
template <class T>
void factor(const Algebra<T>& algebra, View<T> a, std::int32_t* pivots, const std::function<void(double)>& progress);

// The same for a block that is taller than it is wide, with one pivot for each column.
template <class T>
void factorPanel(const Algebra<T>& algebra, View<T> a, std::int32_t* pivots);

// B ← A⁻¹·B
template <class T>
void solve(const Algebra<T>& algebra, View<T> a, const std::int32_t* pivots, View<T> b);

}  // namespace dishwright
