#include "local_inverse.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "../lu.h"

namespace dishwright {
namespace {

using Unknowns = std::vector<std::int32_t>;

// The side of the cells in which neighbours are sought, and how many cells away: three wavelengths at most.
constexpr double CELL_SIDE = HALF_TURN;
constexpr std::int32_t MOST_CELLS = 6;

// On a segment of λ/10 or more at a block's edge. It saves a quarter of the steps on a dish.
constexpr double EDGE_OHM = 120;

// Cuts across the longest side, into `count` cores of equal size.
void bisect(Unknowns::iterator from, Unknowns::iterator to, Index count, const std::vector<Position>& centres, std::vector<Unknowns>& cores) {
  if (count == 1) return void(cores.emplace_back(from, to));
  Bounds bounds;
  for (auto unknown = from; unknown != to; ++unknown) bounds.include(centres[*unknown]);
  int axis = 0;
  while (bounds.high[axis] - bounds.low[axis] < bounds.widest()) ++axis;
  const auto middle = from + lesser(roundUp((to - from) * (count / 2) / count, RUN_ROWS), to - from - 1);
  std::nth_element(from, middle, to, [&](std::int32_t a, std::int32_t b) { return std::pair(centres[a][axis], a) < std::pair(centres[b][axis], b); });
  bisect(from, middle, lesser(count / 2, middle - from), centres, cores);
  bisect(middle, to, lesser(count - count / 2, to - middle), centres, cores);
}

class Blocks {
 public:
  Blocks(const WireInteraction& wires, const Basis& basis, std::vector<ExtraEntry> extras)
      : centres(centresOf(wires.observers())), wires_(wires), basis_(basis), extras_(std::move(extras)), tree_(centres, latticeOf(centres)),
        boxOf_(centres.size()), sourcesFrom_(basis.columns + 2), sources_(basis.column.size()) {
    std::int32_t index = 0;
    for (const Box& box : tree_.boxes(0)) {
      for (Index rank = box.first; rank < box.first + box.count; ++rank) boxOf_[tree_.order()[rank]] = index;
      ++index;
    }
    std::stable_sort(extras_.begin(), extras_.end(), [](const ExtraEntry& a, const ExtraEntry& b) { return a.row < b.row; });
    const auto eachEntry = [&](auto visit) {
      for (std::int32_t j = 0; j < wires.sourceCount(); ++j) {
        for (Index entry = basis.start[j]; entry < basis.start[j + 1]; ++entry) visit(j, basis.column[entry]);
      }
    };
    eachEntry([&](std::int32_t, Index column) { ++sourcesFrom_[column + 2]; });
    std::partial_sum(sourcesFrom_.begin(), sourcesFrom_.end(), sourcesFrom_.begin());
    sources_.resize(sourcesFrom_.back());
    eachEntry([&](std::int32_t j, Index column) { sources_[sourcesFrom_[column + 1]++] = j; });
  }

  // The `most` unknowns nearest to a core, farthest first, and then the core. Two at one place are both in, or both out.
  Unknowns around(const Unknowns& core, Index most) const {
    Unknowns own, boxes, sorted(core);
    std::sort(sorted.begin(), sorted.end());
    for (const std::int32_t unknown : core) own.push_back(boxOf_[unknown]);
    makeDistinct(own);
    const Index wanted = most - static_cast<Index>(core.size());
    std::vector<float> places(3 * core.size());
    for (std::size_t i = 0; i < places.size(); ++i) places[i] = static_cast<float>(centres[core[i / 3]][i % 3] - centres[core[0]][i % 3]);
    std::vector<std::pair<float, std::int32_t>> found;
    for (std::int32_t cells = 1;; ++cells) {
      const std::size_t known = boxes.size();
      Unknowns wider;
      for (const std::int32_t box : own) tree_.around(0, tree_.boxes(0)[box].cell, cells, [&](std::int32_t other) { wider.push_back(other); });
      makeDistinct(wider);
      Unknowns added(wider.size() - known);
      std::set_difference(wider.begin(), wider.end(), boxes.begin(), boxes.end(), added.begin());
      boxes = wider;
      for (const std::int32_t index : added) {
        const Box& box = tree_.boxes(0)[index];
        for (Index rank = box.first; rank < box.first + box.count; ++rank) {
          const std::int32_t unknown = tree_.order()[rank];
          if (!std::binary_search(sorted.begin(), sorted.end(), unknown)) found.emplace_back(squaredDistance(unknown, core[0], places), unknown);
        }
      }
      // Everything within this distance has been seen.
      const float sure = static_cast<float>(std::pow(cells * CELL_SIDE, 2));
      const Index within = std::count_if(found.begin(), found.end(), [&](const auto& each) { return each.first <= sure; });
      if (within < wanted && cells < MOST_CELLS) continue;
      std::sort(found.begin(), found.end());
      Index count = lesser(within, wanted);
      while (count > 0 && count < static_cast<Index>(found.size()) && count < wanted + 64 && found[count].first == found[count - 1].first) ++count;
      Unknowns block;
      while (count > 0) block.push_back(found[--count].second);
      block.insert(block.end(), core.begin(), core.end());
      return block;
    }
  }

  // The equations among `block`, transposed.
  void fillTransposed(const Isa& isa, const Unknowns& block, Index overlap, View<float> out) const {
    thread_local LocalFill local;
    thread_local Pages scratch;
    const Index size = out.rows;
    local.reset(basis_, centres[block.back()]);
    Unknowns sources;
    for (const std::int32_t unknown : block) {
      local.placeOf(unknown);
      sources.insert(sources.end(), sources_.begin() + sourcesFrom_[unknown], sources_.begin() + sourcesFrom_[unknown + 1]);
    }
    makeDistinct(sources);
    for (const std::int32_t j : sources) local.addSource(wires_.sources()[j], j, false);
    // Neighbours are filled together, since the kernels take a whole vector of observers the slow way if one is near.
    Unknowns places(size);
    std::iota(places.begin(), places.end(), 0);
    std::sort(places.begin(), places.end(), [&](Index a, Index b) { return std::pair(boxOf_[block[a]], a) < std::pair(boxOf_[block[b]], b); });
    for (Index first = 0; first < size; first += 16) {
      std::vector<Segment> observers;
      for (Index i = first; i < lesser(size, first + 16); ++i) observers.push_back(local.shifted(wires_.observers()[block[places[i]]]));
      const View<float> rows = viewOn<float>(scratch, 16, roundUp(size, 1024)).block(0, 0, static_cast<Index>(observers.size()), size);
      local.fill(isa, observers, wires_.exactWithin(), static_cast<Index>(sources.size()), rows);
      for (Index i = 0; i < rows.rows; ++i) {
        float *re = out.re(places[first + i]), *im = out.im(places[first + i]);
        for (Index j = 0; j < size; ++j) re[j] = rows.re(j)[i], im[j] = rows.im(j)[i];
      }
    }
    for (Index i = 0; i < size; ++i) {
      auto extra = std::partition_point(extras_.begin(), extras_.end(), [&](const ExtraEntry& each) { return each.row < block[i]; });
      for (; extra != extras_.end() && extra->row == block[i]; ++extra) {
        const Index j = local.find(extra->column);
        if (j >= 0) out.re(i)[j] += extra->re, out.im(i)[j] += extra->im;
      }
    }
    // Resistance that grows toward the block's edge absorbs the waves that the cut would reflect.
    for (Index i = 0; i < overlap; ++i) {
      const double depth = 1 - static_cast<double>(i) / static_cast<double>(overlap);
      out.re(i)[i] += static_cast<float>(EDGE_OHM * depth * std::min(1.0, wires_.observers()[block[i]].half / (HALF_TURN / 10)));
    }
  }

  const std::vector<Position> centres;

 private:
  static Lattice latticeOf(const std::vector<Position>& points) {
    Bounds bounds;
    bounds.include(points);
    return {bounds.low, CELL_SIDE};
  }

  static void makeDistinct(Unknowns& values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
  }

  // To the nearest of `places`, which are measured from the unknown `origin`.
  float squaredDistance(Index unknown, Index origin, const std::vector<float>& places) const {
    float r[3], least = 1e30f;
    for (int axis = 0; axis < 3; ++axis) r[axis] = static_cast<float>(centres[unknown][axis] - centres[origin][axis]);
    for (std::size_t i = 0; i < places.size(); i += 3) {
      const float x = r[0] - places[i], y = r[1] - places[i + 1], z = r[2] - places[i + 2];
      least = std::min(least, x * x + y * y + z * z);
    }
    return least;
  }

  const WireInteraction& wires_;
  const Basis& basis_;
  std::vector<ExtraEntry> extras_;
  Octree tree_;
  Unknowns boxOf_;
  std::vector<Index> sourcesFrom_;
  Unknowns sources_;
};

}  // namespace

LocalInverse::LocalInverse(const Isa& isa, const WireInteraction& wires, const Basis& basis, std::vector<ExtraEntry> extras, BlockSizes sizes, const Progress& progress)
    : Product(basis.columns, basis.columns), isa_(isa) {
  const Blocks blocks(wires, basis, std::move(extras));
  Unknowns all(rows);
  std::iota(all.begin(), all.end(), 0);
  std::vector<Unknowns> cores;
  bisect(all.begin(), all.end(), piecesOf(rows, sizes.core), blocks.centres, cores);
  inverse_ = SparseMatrix(static_cast<Index>(cores.size()));
  parallelWithProgress(static_cast<Index>(cores.size()), progress, [&](Index index) {
    thread_local Pages ofMatrix, ofSides, ofRun;
    thread_local SparseMatrix::Piece piece;
    piece.clear();
    const Unknowns block = blocks.around(cores[index], sizes.block);
    const Index size = static_cast<Index>(block.size()), core = static_cast<Index>(cores[index].size());
    const View<float> transposed = viewOn<float>(ofMatrix, size, size), sides = zeroedViewOn<float>(ofSides, size, core);
    blocks.fillTransposed(isa, block, size - core, transposed);
    std::vector<std::int32_t> pivots(size);
    factor(isa.single, transposed, pivots.data(), {});
    for (Index i = 0; i < core; ++i) sides.re(i)[size - core + i] = 1;
    solve(isa.single, transposed, pivots.data(), sides);
    for (Index row = 0; row < core; row += RUN_ROWS) {
      const View<float> run = viewOn<float>(ofRun, lesser(RUN_ROWS, core - row), size);
      for (Index i = 0; i < run.rows; ++i) {
        for (Index j = 0; j < size; ++j) run.re(j)[i] = sides.re(row + i)[j], run.im(j)[i] = sides.im(row + i)[j];
      }
      piece.addRun(&block[size - core + row], run, block.data(), nullptr, false);
    }
    inverse_.store(index, piece);
  });
}

void LocalInverse::apply(const double* vectors, Index sets, double* results) {
  inverse_.addProduct(isa_, Interleaved(vectors, columns, sets), rows, results);
}

}  // namespace dishwright
