// Points sorted into nested cubes. Lengths are in radians.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "../view.h"

namespace dishwright {

using Position = std::array<double, 3>;
using Cell = std::array<std::int32_t, 3>;

struct Bounds {
  Position low{1e300, 1e300, 1e300}, high{-1e300, -1e300, -1e300};

  void include(const Position& point);
  void include(const std::vector<Position>& points);
  double widest() const;
};

// The cubes of level 0 have the side `side`, and one has a corner at `origin`. Each level's are twice as large.
struct Lattice {
  Position origin;
  double side;

  double sideAt(Index level) const { return side * static_cast<double>(Index{1} << level); }
  Position centreOf(const Cell& cell, Index level) const;
};

// Cells are counted with this many bits along each axis.
constexpr int CELL_BITS = 18;

struct Box {
  Cell cell;
  std::int32_t first, count;  // of its points, in the tree's order
  std::int32_t parent, firstChild, children;

  int octant() const { return (cell[0] & 1) | (cell[1] & 1) << 1 | (cell[2] & 1) << 2; }
};

bool touch(const Cell& a, const Cell& b);

class Octree {
 public:
  // Throws std::invalid_argument if a point is not finite, or is outside the lattice.
  Octree(const std::vector<Position>& points, const Lattice& lattice);

  // The points along a Morton curve, so that those of any box are together, and neighbours within it nearly so.
  const std::vector<std::int32_t>& order() const { return order_; }
  const std::vector<Box>& boxes(Index level) const { return levels_[level]; }

  // Calls visit(box) for each occupied one within `reach` cells of `cell` along every axis.
  template <class Visit>
  void around(Index level, const Cell& cell, std::int32_t reach, Visit visit) const {
    descend(CELL_BITS, 0, level, cell, reach, visit);
  }

  // Each point's three coordinates from the centre of its box, in the tree's order.
  std::vector<float> offsetsWithin(Index level, const std::vector<Position>& points, const Lattice& lattice) const;

 private:
  template <class Visit>
  void descend(Index level, std::int32_t index, Index wanted, const Cell& cell, std::int32_t reach, Visit& visit) const {
    const Box& box = levels_[level][index];
    for (int axis = 0; axis < 3; ++axis) {
      const Index low = Index{box.cell[axis]} << (level - wanted), high = low + (Index{1} << (level - wanted)) - 1;
      if (high < Index{cell[axis]} - reach || low > Index{cell[axis]} + reach) return;
    }
    if (level == wanted) return visit(index);
    for (std::int32_t child = 0; child < box.children; ++child) descend(level - 1, box.firstChild + child, wanted, cell, reach, visit);
  }

  std::vector<std::int32_t> order_;
  std::vector<std::vector<Box>> levels_;
};

}  // namespace dishwright
