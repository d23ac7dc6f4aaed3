#include "lu.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "gemm.h"
#include "pages.h"
#include "threads.h"

namespace dishwright {
namespace {

template <class T>
void swapRows(View<T> a, const std::int32_t* pivots, Index from, Index to) {
  for (Index part = 0; part < 2 * a.columns; ++part) {
    T* run = a.part(part);
    for (Index row = from; row < to; ++row) std::swap(run[row], run[pivots[row]]);
  }
}

// Recursive LU of a tall block (Toledo 1997), which spends its time in products.
template <class T>
void factorTall(const Algebra<T>& algebra, View<T> a, std::int32_t* pivots) {
  if (a.columns <= NARROW) return algebra.factorNarrow(a, pivots);
  const Index width = splitPoint(a.columns), below = a.rows - width;
  const View<T> left = a.columnRange(0, width), right = a.columnRange(width, a.columns - width);
  factorTall(algebra, left, pivots);
  swapRows(right, pivots, 0, width);
  solveLower(algebra, left, right.rowRange(0, width));
  multiply(algebra, left.rowRange(width, below), right.rowRange(0, width), T{-1}, right.rowRange(width, below));
  factorTall(algebra, right.rowRange(width, below), pivots + width);
  for (Index row = width; row < a.columns; ++row) pivots[row] += static_cast<std::int32_t>(width);
  swapRows(left, pivots, width, a.columns);
}

// A factored panel in the form that the update of the columns to its right reads. The triangle is inverted, so that
// the update is two products.
template <class T>
class Panel {
 public:
  explicit Panel(const Algebra<T>& algebra) : algebra_(algebra) {}

  // `rest` is what remains of the matrix, with this panel as its first columns.
  void factorFirstOf(View<T> rest, std::int32_t* pivots) {
    const View<T> a = rest.columnRange(0, lesser(PANEL, rest.columns));
    factorTall(algebra_, a, pivots);
    if (rest.columns <= PANEL) return;
    pivots_ = pivots;
    const View<T> inverse = square();
    for (Index j = 0; j < PANEL; ++j) inverse.re(j)[j] = 1;
    for (Index j = 0; j < PANEL; j += 48) {
      solveLower(algebra_, a.block(j, j, PANEL - j, PANEL - j), inverse.block(j, j, PANEL - j, 48));
    }
    algebra_.packLeft(inverse, inverse_.reserve<T>(3 * PANEL * PANEL));
    algebra_.packLeft(a.rowRange(PANEL, a.rows - PANEL), below_.reserve<T>(3 * PANEL * a.rows));
  }

  // `a` has the same rows as the panel.
  void update(View<T> a) const {
    for (Index first = 0; first < a.columns; first += PANEL) {
      const View<T> part = a.columnRange(first, lesser(PANEL, a.columns - first));
      const View<T> swapped = square().columnRange(0, part.columns);
      swapRows(part, pivots_, 0, PANEL);
      for (Index run = 0; run < 2 * part.columns; ++run) {
        std::swap_ranges(swapped.part(run), swapped.part(run) + PANEL, part.part(run));
      }
      multiplyByPacked(algebra_, inverse_.as<T>(), swapped, T{1}, part.rowRange(0, PANEL));
    }
    multiplyByPacked(algebra_, below_.as<T>(), a.rowRange(0, PANEL), T{-1}, a.rowRange(PANEL, a.rows - PANEL));
  }

 private:
  // This thread's scratch, zeroed.
  static View<T> square() {
    thread_local Pages scratch;
    return zeroedViewOn<T>(scratch, PANEL, PANEL);
  }

  const Algebra<T>& algebra_;
  const std::int32_t* pivots_ = nullptr;
  Pages inverse_, below_;
};

// The next panel comes first, so that it is factored while the others work. Chunks then shrink, so all end together.
std::vector<Index> chunkBoundaries(Index columns) {
  std::vector<Index> boundaries{0, lesser(PANEL, columns)};
  while (boundaries.back() < columns) {
    const Index left = columns - boundaries.back();
    const Index chunk = std::clamp<Index>(roundUp(left / (availableThreads() + 1), 24), 48, 4 * PANEL);
    boundaries.push_back(boundaries.back() + lesser(chunk, left));
  }
  return boundaries;
}

}  // namespace

template <class T>
void factor(const Algebra<T>& algebra, View<T> a, std::int32_t* pivots, const std::function<void(double)>& progress) {
  const Index n = a.rows;
  Panel<T> panels[2] = {Panel<T>(algebra), Panel<T>(algebra)};
  panels[0].factorFirstOf(a, pivots);
  for (Index step = 0, next = PANEL; next < n; ++step, next += PANEL) {
    const View<T> trailing = a.block(next - PANEL, next, n - next + PANEL, n - next);
    const std::vector<Index> boundaries = chunkBoundaries(trailing.columns);
    parallelFor(static_cast<Index>(boundaries.size()) - 1, [&](Index chunk) {
      panels[step % 2].update(trailing.columnRange(boundaries[chunk], boundaries[chunk + 1] - boundaries[chunk]));
      if (chunk == 0) panels[(step + 1) % 2].factorFirstOf(trailing.rowRange(PANEL, n - next), pivots + next);
    });
    if (progress) progress(1 - std::pow(static_cast<double>(n - next) / static_cast<double>(n), 3));
  }
}

template <class T>
void solve(const Algebra<T>& algebra, View<T> a, const std::int32_t* pivots, View<T> b) {
  const Index n = a.rows;
  for (Index top = 0; top < n; top += PANEL) {
    const Index width = lesser(PANEL, n - top), below = n - top - width;
    swapRows(b.rowRange(top, n - top), pivots + top, 0, width);
    solveLower(algebra, a.block(top, top, width, width), b.rowRange(top, width));
    multiply(algebra, a.block(top + width, top, below, width), b.rowRange(top, width), T{-1}, b.rowRange(top + width, below));
  }
  solveUpper(algebra, a, b);
}

template <class T>
void factorPanel(const Algebra<T>& algebra, View<T> a, std::int32_t* pivots) {
  factorTall(algebra, a, pivots);
}

#define INSTANTIATE(T)                                                                                  \
  template void factorPanel(const Algebra<T>&, View<T>, std::int32_t*);                                \
  template void factor(const Algebra<T>&, View<T>, std::int32_t*, const std::function<void(double)>&); \
  template void solve(const Algebra<T>&, View<T>, const std::int32_t*, View<T>);
INSTANTIATE(float)
INSTANTIATE(double)

}  // namespace dishwright
