#include "multipole.h"

#include <cmath>

namespace dishwright {
namespace {

Lattice latticeAround(const std::vector<Position>& sources, const std::vector<Position>& observers, double accuracy) {
  Bounds bounds;
  bounds.include(sources);
  bounds.include(observers);
  // Between the nearest boxes of half a wavelength, the series starts to diverge before it is good to four digits.
  const double side = accuracy < 3e-4 ? 1.5 * HALF_TURN : HALF_TURN;
  // A flat sheet then lies well inside its boxes.
  return {{bounds.low[0] - 0.3 * side, bounds.low[1] - 0.3 * side, bounds.low[2] - 0.3 * side}, side};
}

// The excess-bandwidth formula for a box's diagonal, with its constant set for the root-mean-square error of a sum.
Index ringsFor(double side, double accuracy) {
  const double diagonal = std::sqrt(3.0) * side;
  const double excess = 1.2 * std::pow(-std::log10(accuracy), 2.0 / 3) * std::cbrt(diagonal);
  return roundUp(static_cast<Index>(diagonal + excess) + 2, 2);
}

// Patterns are not kept from one sum to the next, so all the sums that a thread starts use the same memory.
std::shared_ptr<Pages> sharedWorkspace() {
  thread_local std::weak_ptr<Pages> known;
  std::shared_ptr<Pages> pages = known.lock();
  if (!pages) known = pages = std::make_shared<Pages>();
  return pages;
}

double sizeOf(const std::vector<Box>& boxes) { return static_cast<double>(boxes.size()); }

Index leafLevel(const Octree& sources, const Octree& observers, double fewestInBox) {
  const double points = static_cast<double>(sources.order().size()) * static_cast<double>(observers.order().size());
  Index level = 0;
  while (level < 2 && points < fewestInBox * fewestInBox * sizeOf(sources.boxes(level)) * sizeOf(observers.boxes(level))) ++level;
  return level;
}

// From the leaves up to the level at which it is cheapest to translate between all boxes. Costs count products of vectors.
std::vector<Index> ringsUpFrom(Index leaf, const Octree& sources, const Octree& observers, const Lattice& lattice, double accuracy) {
  constexpr double perTranslation = 4, usualList = 40;
  std::vector<Index> rings;
  std::size_t bestCount = 1;
  double below = 0, best = 1e300;
  for (Index level = leaf; level < CELL_BITS && below < best; ++level) {
    rings.push_back(ringsFor(lattice.sideAt(level), accuracy));
    const double n = static_cast<double>(rings.back()), p = static_cast<double>(ringsFor(lattice.sideAt(level + 1), accuracy));
    const double from = sizeOf(sources.boxes(level)), to = sizeOf(observers.boxes(level));
    const double allPairs = below + perTranslation * from * to * 2 * n * n;
    if (allPairs < best) best = allPairs, bestCount = rings.size();
    below += perTranslation * usualList * std::min(from, to) * 2 * n * n + (from + to) * p * (2 * n * n + n * p + 16 * p);
  }
  rings.resize(bestCount);
  return rings;
}

Ladder ladderFor(const Isa& isa, const Octree& sources, const Octree& observers, const Lattice& lattice, double accuracy, double fewestInBox) {
  const Index leaf = leafLevel(sources, observers, fewestInBox);
  return {isa, lattice, leaf, ringsUpFrom(leaf, sources, observers, lattice, accuracy)};
}

}  // namespace

Multipole::Multipole(const Isa& isa, const std::vector<Position>& sources, const std::vector<Position>& observers, double accuracy,
                     double fewestInBox)
    : lattice_(latticeAround(sources, observers, accuracy)),
      sources_(sources, lattice_),
      observers_(observers, lattice_),
      ladder_(ladderFor(isa, sources_, observers_, lattice_, accuracy, fewestInBox)),
      outgoing_(ladder_, sources_, sources_.offsetsWithin(leaf(), sources, lattice_)),
      offsets_(observers_.offsetsWithin(leaf(), observers, lattice_)),
      workspace_(sharedWorkspace()) {
  for (Index level = leaf(); level <= ladder_.top(); ++level) {
    translations_.emplace_back(sources_, observers_, level, level == ladder_.top(), lattice_.sideAt(level), ladder_.gridAt(level));
    const Index floats = ladder_.floatsAt(level) * static_cast<Index>(observers_.boxes(level).size());
    incomingFloats_[level % 2] = greater(incomingFloats_[level % 2], floats);
  }
}

void Multipole::sum(const MomentsOf& momentsOf, Index sets, bool isCurl, const UseFields& use) {
  const Isa& isa = ladder_.isa;
  const HalfSphere& half = ladder_.directions->half();
  float* outgoing = workspace_->reserve<float>(outgoing_.floats() + incomingFloats_[0] + incomingFloats_[1]);
  const auto patternOf = [&](Index level, Index box) {
    return outgoing + outgoing_.floats() + level % 2 * incomingFloats_[0] + ladder_.floatsAt(level) * box;
  };
  for (Index firstSet = 0; firstSet < sets; firstSet += ladder_.setsAtOnce()) {
    const Index count = lesser(ladder_.setsAtOnce(), sets - firstSet);
    const auto receive = [&](const Box& box, const float* pattern) {
      thread_local Pages pages;
      float* scratch = pages.reserve<float>(roundUp(count * (12 * half.count + 6 * box.count), 1 << 14));
      float* fields[4] = {};
      for (Index set = 0; set < count; ++set) fields[set] = scratch + 12 * half.count * count + 6 * box.count * set;
      isa.fast.receive(half, pattern, isCurl, &offsets_[3 * box.first], box.count, count, scratch, fields);
      for (Index set = 0; set < count; ++set) use(box, firstSet + set, fields[set]);
    };
    outgoing_.gather(momentsOf, firstSet, count, outgoing);
    for (Index level = ladder_.top(); level >= leaf(); --level) {
      translations_[level - leaf()].apply(isa, outgoing + outgoing_.startOf(level), patternOf(level, 0));
      forEachBox(observers_.boxes(level), [&](Index index) {
        const Box& box = observers_.boxes(level)[index];
        if (level < ladder_.top()) ladder_.down(level, box, patternOf(level + 1, box.parent), patternOf(level, index));
        if (level == leaf()) receive(box, patternOf(level, index));
      });
    }
  }
}

}  // namespace dishwright
