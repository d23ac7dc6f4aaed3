// The upward pass: the pattern F(k̂) = Σ m·exp(+j k̂·(r − centre)) of each box of sources, from those of its children.
#pragma once

#include <functional>
#include <memory>

#include "../pages.h"
#include "octree.h"
#include "sphere.h"

namespace dishwright {

// Writes six floats for each point of a box, in the tree's order: the complex x, y and z of one set's moments.
using MomentsOf = std::function<void(const Box&, Index set, float* moments)>;

// The grids of consecutive levels of a tree, from the level `leaf`, and the ways between them.
struct Ladder {
  Ladder(const Isa& isa, const Lattice& lattice, Index leaf, const std::vector<Index>& rings);

  Index top() const { return leaf + static_cast<Index>(grids.size()) - 1; }
  const Grid& gridAt(Index level) const { return grids[level - leaf]; }
  Index floatsAt(Index level) const { return isa.lanes * gridAt(level).size(); }
  Index setsAtOnce() const { return isa.lanes / FLOATS_PER_SET; }

  void up(Index level, const Box& child, const float* pattern, float* ofParent) const;
  void down(Index level, const Box& child, const float* ofParent, float* pattern) const;

  const Isa& isa;
  Index leaf;
  std::vector<Grid> grids;
  std::unique_ptr<Directions> directions;
  std::vector<Interpolation> interpolations;
  std::vector<std::vector<float>> shifts;
};

class Outgoing {
 public:
  Outgoing(const Ladder& ladder, const Octree& tree, std::vector<float> offsets);

  Index floats() const { return starts_.back(); }

  // For at most setsAtOnce() sets, from `firstSet`. `patterns` has room for floats().
  void gather(const MomentsOf& momentsOf, Index firstSet, Index sets, float* patterns) const;

  // Where a level's patterns start, one box after another.
  Index startOf(Index level) const { return starts_[level - ladder_.leaf]; }

 private:
  const Ladder& ladder_;
  const Octree& tree_;
  std::vector<float> offsets_;
  std::vector<Index> starts_{0};
};

// Calls task(index) for each box, handing them out a few at a time.
void forEachBox(const std::vector<Box>& boxes, const std::function<void(Index)>& task);

}  // namespace dishwright
