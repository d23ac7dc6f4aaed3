// The interpolative decomposition of a tall matrix, and the sparse products that make and use one.
#pragma once

#include <cstdint>
#include <vector>

#include "isa.h"

namespace dishwright {

// Columns taken between two tests of the error. SKELETON_STEP of native/kernels.ts.
constexpr Index SKELETON_STEP = 48;

struct Skeleton {
  std::vector<std::int32_t> rows;
  std::vector<double> errors;
};

// Matrix.interpolateRows of native/kernels.ts.
template <class T>
Skeleton interpolateRows(const Algebra<T>& algebra, View<T> a, double tolerance);

// Line to[i] of the target takes weights[i] times line from[i] of the source.
struct LineTerms {
  const std::int32_t* from;
  const std::int32_t* to;
  const double* weights;
  Index count;
};

template <class T>
void addRowTerms(View<T> source, const LineTerms& terms, View<T> target);

template <class T>
void addColumnTerms(View<T> source, const LineTerms& terms, View<T> target);

// Of the source's first target.columns rows and target.rows columns.
template <class T>
void transpose(View<T> source, View<T> target);

}  // namespace dishwright
