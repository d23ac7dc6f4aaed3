#include "outgoing.h"

#include "../threads.h"

namespace dishwright {

void forEachBox(const std::vector<Box>& boxes, const std::function<void(Index)>& task) {
  const Index count = static_cast<Index>(boxes.size()), size = piecesOf(count, 64 * availableThreads());
  parallelFor(piecesOf(count, size), [&](Index piece) {
    for (Index box = piece * size; box < lesser(count, (piece + 1) * size); ++box) task(box);
  });
}

Ladder::Ladder(const Isa& given, const Lattice& lattice, Index first, const std::vector<Index>& rings) : isa(given), leaf(first) {
  for (const Index count : rings) grids.push_back(Grid::gauss(count));
  directions = std::make_unique<Directions>(grids[0]);
  for (Index level = leaf; level < top(); ++level) {
    interpolations.emplace_back(isa, gridAt(level), gridAt(level + 1));
    shifts.push_back(gridAt(level + 1).shifts(lattice.sideAt(level)));
  }
}

void Ladder::up(Index level, const Box& child, const float* pattern, float* ofParent) const {
  interpolations[level - leaf].up(pattern, &shifts[level - leaf][2 * gridAt(level + 1).size() * child.octant()], ofParent);
}

void Ladder::down(Index level, const Box& child, const float* ofParent, float* pattern) const {
  interpolations[level - leaf].down(ofParent, &shifts[level - leaf][2 * gridAt(level + 1).size() * (7 - child.octant())], pattern);
}

Outgoing::Outgoing(const Ladder& ladder, const Octree& tree, std::vector<float> offsets)
    : ladder_(ladder), tree_(tree), offsets_(std::move(offsets)) {
  for (Index level = ladder.leaf; level <= ladder.top(); ++level) {
    starts_.push_back(floats() + ladder.floatsAt(level) * static_cast<Index>(tree.boxes(level).size()));
  }
}

void Outgoing::gather(const MomentsOf& momentsOf, Index firstSet, Index sets, float* patterns) const {
  const Index leaf = ladder_.leaf;
  const auto patternOf = [&](Index level, Index box) { return patterns + startOf(level) + ladder_.floatsAt(level) * box; };
  forEachBox(tree_.boxes(leaf), [&](Index index) {
    thread_local Pages scratch;
    const Box& box = tree_.boxes(leaf)[index];
    float* values = scratch.reserve<float>(roundUp(6 * box.count * sets, 1 << 14));
    const float* moments[4] = {};
    for (Index set = 0; set < sets; ++set) {
      momentsOf(box, firstSet + set, values + 6 * box.count * set);
      moments[set] = values + 6 * box.count * set;
    }
    ladder_.isa.fast.aggregate(ladder_.directions->half(), &offsets_[3 * box.first], moments, sets, box.count, patternOf(leaf, index));
  });
  for (Index level = leaf; level < ladder_.top(); ++level) {
    forEachBox(tree_.boxes(level + 1), [&](Index index) {
      const Box& parent = tree_.boxes(level + 1)[index];
      std::fill_n(patternOf(level + 1, index), ladder_.floatsAt(level + 1), 0.0f);
      for (Index child = parent.firstChild; child < parent.firstChild + parent.children; ++child) {
        ladder_.up(level, tree_.boxes(level)[child], patternOf(level, child), patternOf(level + 1, index));
      }
    });
  }
}

}  // namespace dishwright
