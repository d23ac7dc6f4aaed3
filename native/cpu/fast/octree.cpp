#include "octree.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace dishwright {
namespace {

// Points are ordered within a box by this many further halvings.
constexpr int FINER_BITS = 3;

std::uint64_t spread(std::uint64_t bits) {
  std::uint64_t result = 0;
  for (int bit = 0; bits >> bit; ++bit) result |= (bits >> bit & 1) << 3 * bit;
  return result;
}

}  // namespace

void Bounds::include(const Position& point) {
  for (int axis = 0; axis < 3; ++axis) low[axis] = std::min(low[axis], point[axis]), high[axis] = std::max(high[axis], point[axis]);
}

void Bounds::include(const std::vector<Position>& points) {
  for (const Position& point : points) include(point);
}

double Bounds::widest() const { return std::max({high[0] - low[0], high[1] - low[1], high[2] - low[2]}); }

Position Lattice::centreOf(const Cell& cell, Index level) const {
  const double size = sideAt(level);
  return {origin[0] + (cell[0] + 0.5) * size, origin[1] + (cell[1] + 0.5) * size, origin[2] + (cell[2] + 0.5) * size};
}

bool touch(const Cell& a, const Cell& b) { return std::abs(a[0] - b[0]) < 2 && std::abs(a[1] - b[1]) < 2 && std::abs(a[2] - b[2]) < 2; }

Octree::Octree(const std::vector<Position>& points, const Lattice& lattice) : order_(points.size()), levels_(CELL_BITS + 1) {
  if (points.empty()) throw std::invalid_argument("a fast sum needs at least one source and one observer");
  const auto fineCell = [&](const Position& point, int axis) {
    const double cell = std::floor((point[axis] - lattice.origin[axis]) / lattice.side * (1 << FINER_BITS));
    if (!(cell >= 0 && cell < 1 << (CELL_BITS + FINER_BITS))) {
      throw std::invalid_argument("the points of a fast sum must be finite, and within 100,000 wavelengths of each other");
    }
    return static_cast<std::int32_t>(cell);
  };
  std::vector<std::pair<std::uint64_t, std::int32_t>> keyed(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    keyed[i] = {0, static_cast<std::int32_t>(i)};
    for (int axis = 0; axis < 3; ++axis) keyed[i].first |= spread(fineCell(points[i], axis)) << axis;
  }
  std::sort(keyed.begin(), keyed.end());
  for (std::size_t i = 0; i < keyed.size(); ++i) {
    order_[i] = keyed[i].second;
    if (i == 0 || keyed[i].first >> 3 * FINER_BITS != keyed[i - 1].first >> 3 * FINER_BITS) {
      Cell cell;
      for (int axis = 0; axis < 3; ++axis) cell[axis] = fineCell(points[order_[i]], axis) >> FINER_BITS;
      levels_[0].push_back({cell, static_cast<std::int32_t>(i), 0, 0, 0, 0});
    }
    ++levels_[0].back().count;
  }
  for (int level = 1; level <= CELL_BITS; ++level) {
    std::vector<Box>& parents = levels_[level];
    std::int32_t index = 0;
    for (Box& child : levels_[level - 1]) {
      const Cell cell{child.cell[0] >> 1, child.cell[1] >> 1, child.cell[2] >> 1};
      if (parents.empty() || parents.back().cell != cell) parents.push_back({cell, child.first, 0, 0, index, 0});
      parents.back().count += child.count;
      ++parents.back().children;
      child.parent = static_cast<std::int32_t>(parents.size()) - 1;
      ++index;
    }
  }
}

std::vector<float> Octree::offsetsWithin(Index level, const std::vector<Position>& points, const Lattice& lattice) const {
  std::vector<float> offsets(3 * order_.size());
  for (const Box& box : levels_[level]) {
    const Position centre = lattice.centreOf(box.cell, level);
    for (Index i = box.first; i < box.first + box.count; ++i) {
      for (int axis = 0; axis < 3; ++axis) offsets[3 * i + axis] = static_cast<float>(points[order_[i]][axis] - centre[axis]);
    }
  }
  return offsets;
}

}  // namespace dishwright
