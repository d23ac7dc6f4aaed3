#include "skeleton.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "gemm.h"
#include "lu.h"
#include "threads.h"

namespace dishwright {
namespace {

// Rows that one thread takes at a time.
constexpr Index BAND = 576;

// Columns brought up to date in one product.
constexpr Index WIDE_STEP = 4 * SKELETON_STEP;

template <class T>
std::vector<double> squaredRowLengths(View<T> a) {
  std::vector<double> sums(a.rows);
  for (Index part = 0; part < 2 * a.columns; ++part) {
    const T* run = a.part(part);
    for (Index i = 0; i < a.rows; ++i) sums[i] += static_cast<double>(run[i]) * run[i];
  }
  return sums;
}

double sumOf(const std::vector<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

// Applies to `columns` the steps of the elimination from `first` up to `end`, whose multipliers are in `a`.
template <class T>
void bringUpToDate(const Algebra<T>& algebra, View<T> a, Index first, Index end, View<T> columns) {
  if (first == end) return;
  const View<T> top = columns.rowRange(first, end - first);
  solveLower(algebra, a.block(first, first, end - first, end - first), top);
  multiply(algebra, a.block(end, first, a.rows - end, end - first), top, T{-1}, columns.rowRange(end, a.rows - end));
}

// B ← B·L⁻¹, with L the part of `a` below a diagonal of ones.
template <class T>
void solveLowerFromRight(const Algebra<T>& algebra, View<T> a, View<T> b) {
  if (b.columns <= 1) return;
  const Index left = b.columns > NARROW ? splitPoint(b.columns) : b.columns / 2;
  const Index right = b.columns - left;
  solveLowerFromRight(algebra, a.block(left, left, right, right), b.columnRange(left, right));
  multiply(algebra, b.columnRange(left, right), a.block(left, 0, right, left), T{-1}, b.columnRange(0, left));
  solveLowerFromRight(algebra, a, b.columnRange(0, left));
}

// From P·A = [L₁; L₂]·R to U = Pᵀ·[1; L₂·L₁⁻¹]. `order` has the row of A that stands at each place.
template <class T>
void formInterpolation(const Algebra<T>& algebra, View<T> factored, const std::vector<std::int32_t>& order) {
  const Index rank = factored.columns;
  parallelFor(piecesOf(factored.rows - rank, BAND), [&](Index band) {
    const Index first = rank + band * BAND;
    solveLowerFromRight(algebra, factored, factored.rowRange(first, lesser(BAND, factored.rows - first)));
  });
  parallelFor(2 * rank, [&](Index part) {
    T* run = factored.part(part);
    std::vector<T> held(run, run + factored.rows);
    std::fill_n(held.begin(), rank, T{0});
    if (part % 2 == 0) held[part / 2] = 1;
    for (Index i = 0; i < factored.rows; ++i) run[order[i]] = held[i];
  });
}

}  // namespace

template <class T>
Skeleton interpolateRows(const Algebra<T>& algebra, View<T> a, double tolerance) {
  const double allowed = tolerance * tolerance * sumOf(squaredRowLengths(a)) * SKELETON_STEP / a.columns;
  std::vector<std::int32_t> order(a.rows);
  std::iota(order.begin(), order.end(), 0);
  std::vector<double> remainders;
  Index rank = 0;
  for (;; rank += SKELETON_STEP) {
    const Index wideStart = rank / WIDE_STEP * WIDE_STEP;
    if (rank == wideStart) bringUpToDate(algebra, a, 0, rank, a.columnRange(rank, lesser(WIDE_STEP, a.columns - rank)));
    const View<T> panel = a.columnRange(rank, SKELETON_STEP);
    bringUpToDate(algebra, a, wideStart, rank, panel);
    const View<T> remainder = panel.rowRange(rank, a.rows - rank);
    remainders = squaredRowLengths(remainder);
    if ((rank > 0 && sumOf(remainders) <= allowed) || rank + 2 * SKELETON_STEP > a.columns) break;

    std::int32_t pivots[SKELETON_STEP];
    factorPanel(algebra, remainder, pivots);
    parallelFor(piecesOf(a.columns, SKELETON_STEP), [&](Index step) {
      const Index first = step * SKELETON_STEP;
      if (first == rank) return;
      for (Index part = 2 * first; part < 2 * lesser(first + SKELETON_STEP, a.columns); ++part) {
        T* run = a.part(part) + rank;
        for (Index i = 0; i < SKELETON_STEP; ++i) std::swap(run[i], run[pivots[i]]);
      }
    });
    for (Index i = 0; i < SKELETON_STEP; ++i) std::swap(order[rank + i], order[rank + pivots[i]]);
  }
  formInterpolation(algebra, a.columnRange(0, rank), order);
  Skeleton skeleton{{order.begin(), order.begin() + rank}, std::vector<double>(a.rows)};
  for (Index i = rank; i < a.rows; ++i) skeleton.errors[order[i]] = std::sqrt(remainders[i - rank] / SKELETON_STEP);
  return skeleton;
}

template <class T>
void addRowTerms(View<T> source, const LineTerms& terms, View<T> target) {
  const std::vector<T> weights(terms.weights, terms.weights + terms.count);
  parallelFor(piecesOf(target.columns, 16), [&](Index step) {
    for (Index j = 16 * step; j < lesser(16 * step + 16, target.columns); ++j) {
      for (Index i = 0; i < terms.count; ++i) {
        target.re(j)[terms.to[i]] += weights[i] * source.re(j)[terms.from[i]];
        target.im(j)[terms.to[i]] += weights[i] * source.im(j)[terms.from[i]];
      }
    }
  });
}

template <class T>
void addColumnTerms(View<T> source, const LineTerms& terms, View<T> target) {
  parallelFor(piecesOf(target.rows, 2 * BAND), [&](Index band) {
    const Index first = band * 2 * BAND;
    const Index end = lesser(first + 2 * BAND, target.rows);
    for (Index i = 0; i < 2 * terms.count; ++i) {
      const T weight = static_cast<T>(terms.weights[i / 2]);
      const T* from = source.part(2 * terms.from[i / 2] + i % 2);
      T* to = target.part(2 * terms.to[i / 2] + i % 2);
      for (Index row = first; row < end; ++row) to[row] += weight * from[row];
    }
  });
}

template <class T>
void transpose(View<T> source, View<T> target) {
  constexpr Index tile = 32;
  parallelFor(piecesOf(target.columns, tile), [&](Index step) {
    for (Index top = 0; top < target.rows; top += tile) {
      for (Index j = step * tile; j < lesser(step * tile + tile, target.columns); ++j) {
        for (Index i = top; i < lesser(top + tile, target.rows); ++i) {
          target.re(j)[i] = source.re(i)[j];
          target.im(j)[i] = source.im(i)[j];
        }
      }
    }
  });
}

#define INSTANTIATE(T)                                                   \
  template Skeleton interpolateRows(const Algebra<T>&, View<T>, double); \
  template void addRowTerms(View<T>, const LineTerms&, View<T>);             \
  template void addColumnTerms(View<T>, const LineTerms&, View<T>);          \
  template void transpose(View<T>, View<T>);
INSTANTIATE(float)
INSTANTIATE(double)

}  // namespace dishwright
