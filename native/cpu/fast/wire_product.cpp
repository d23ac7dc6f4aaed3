#include "wire_product.h"

#include <algorithm>
#include <cmath>

namespace dishwright {
namespace {

// Rows of a crowded box are filled this many at a time.
constexpr Index ROWS_AT_ONCE = 64;

// The least squared distance from a source to any of some observers.
double nearest(const Segment& source, const Segment* observers, Index count) {
  double least = 1e300;
  for (const Segment* at = observers; at < observers + count; ++at) {
    const double x = at->centre[0] - source.centre[0], y = at->centre[1] - source.centre[1], z = at->centre[2] - source.centre[2];
    least = std::min(least, x * x + y * y + z * z);
  }
  return least;
}

}  // namespace

WireProduct::WireProduct(const Isa& isa, const WireInteraction& wires, const Basis& basis, double accuracy, const Progress& progress)
    : Product(wires.observerCount(), basis.columns),
      isa_(isa),
      multipole_(isa, centresOf(wires.sources()), centresOf(wires.observers()), accuracy, 0),
      near_(static_cast<Index>(multipole_.observers().boxes(0).size())),
      start_{0} {
  moments_.reserve(basis.column.size());
  for (const std::int32_t j : multipole_.sources().order()) {
    const Segment& source = wires.sources()[j];
    for (Index entry = basis.start[j]; entry < basis.start[j + 1]; ++entry) {
      const double* abc = &basis.coefficients[3 * entry];
      moments_.push_back({basis.column[entry], static_cast<float>(2 * (abc[0] * source.half + abc[2] * source.sinHalf))});
    }
    start_.push_back(static_cast<Index>(moments_.size()));
    sourceDirections_.insert(sourceDirections_.end(), source.direction, source.direction + 3);
  }
  for (const std::int32_t i : multipole_.observers().order()) {
    const Segment& observer = wires.observers()[i];
    for (const double part : observer.direction) observerDirections_.push_back(static_cast<float>(part * dropFactor(observer)));
  }
  const std::vector<Box>& boxes = multipole_.observers().boxes(0);
  parallelWithProgress(static_cast<Index>(boxes.size()), progress, [&](Index box) {
    thread_local SparseMatrix::Piece piece;
    piece.clear();
    fillNear(wires, basis, boxes[box], piece);
    near_.store(box, piece);
  });
}

void WireProduct::fillNear(const WireInteraction& wires, const Basis& basis, const Box& box, SparseMatrix::Piece& piece) const {
  thread_local LocalFill local;
  thread_local Pages scratch;
  const Octree& tree = multipole_.sources();
  const double reach = wires.exactWithin(), reachSquared = reach * reach;
  std::vector<Box> around;
  const double cells = std::min(std::ceil(reach / multipole_.lattice().side - 1e-9), double{1 << CELL_BITS});
  tree.around(0, box.cell, std::max(1, static_cast<std::int32_t>(cells)), [&](std::int32_t other) { around.push_back(tree.boxes(0)[other]); });
  const auto covered = std::stable_partition(around.begin(), around.end(), [&](const Box& other) { return touch(box.cell, other.cell); });
  for (Index first = box.first; first < box.first + box.count && !around.empty(); first += ROWS_AT_ONCE) {
    const Index count = lesser(ROWS_AT_ONCE, box.first + box.count - first);
    const std::int32_t* rowNumbers = &multipole_.observers().order()[first];
    local.reset(basis, multipole_.lattice().centreOf(box.cell, 0));
    std::vector<Segment> observers;
    for (Index i = 0; i < count; ++i) observers.push_back(local.shifted(wires.observers()[rowNumbers[i]]));
    // For each source, a bit for each run of rows that it is near.
    std::vector<unsigned char> runsNear;
    Index firstCovered = 0;
    for (auto other = around.begin(); other != around.end(); ++other) {
      for (Index rank = other->first; rank < other->first + other->count; ++rank) {
        const Index j = tree.order()[rank];
        const Segment source = local.shifted(wires.sources()[j]);
        unsigned runs = other < covered ? 0xff : 0;
        for (Index row = 0; other >= covered && row < count; row += RUN_ROWS) {
          runs |= unsigned{nearest(source, &observers[row], lesser(RUN_ROWS, count - row)) <= reachSquared} << row / RUN_ROWS;
        }
        if (runs == 0) continue;
        local.addSource(wires.sources()[j], j, true);
        runsNear.push_back(static_cast<unsigned char>(runs));
        firstCovered += other < covered;
      }
    }
    const Index width = static_cast<Index>(local.columns().size());
    if (width == 0) continue;
    const View<float> values = viewOn<float>(scratch, ROWS_AT_ONCE, roundUp(width, 1024)).block(0, 0, count, width);
    local.fill(isa_, observers, reach, firstCovered, values);
    const Expansion own = local.expansion();
    std::vector<unsigned char> runsOfColumn(width);
    for (std::size_t j = 0; j < runsNear.size(); ++j) {
      for (Index entry = own.start[j]; entry < own.start[j + 1]; ++entry) runsOfColumn[own.column[entry]] |= runsNear[j];
    }
    std::vector<char> isWanted(width);
    for (Index row = 0; row < count; row += RUN_ROWS) {
      for (Index j = 0; j < width; ++j) isWanted[j] = runsOfColumn[j] >> row / RUN_ROWS & 1;
      piece.addRun(rowNumbers + row, values.rowRange(row, count - row), local.columns().data(), isWanted.data(), true);
    }
  }
}

void WireProduct::apply(const double* vectors, Index sets, double* results) {
  const Interleaved x(vectors, columns, sets);
  near_.addProduct(isa_, x, rows, results);
  const auto momentsOf = [&](const Box& box, Index set, float* out) {
    for (Index j = box.first; j < box.first + box.count; ++j) {
      float re = 0, im = 0;
      for (Index entry = start_[j]; entry < start_[j + 1]; ++entry) {
        const float* amplitude = &x.values[x.stride * moments_[entry].column + 2 * set];
        re += moments_[entry].size * amplitude[0], im += moments_[entry].size * amplitude[1];
      }
      for (int axis = 0; axis < 3; ++axis) *out++ = re * sourceDirections_[3 * j + axis], *out++ = im * sourceDirections_[3 * j + axis];
    }
  };
  multipole_.sum(momentsOf, sets, false, [&](const Box& box, Index set, const float* e) {
    for (Index i = box.first; i < box.first + box.count; ++i, e += 6) {
      const float* s = &observerDirections_[3 * i];
      double* drop = results + 2 * (set * rows + multipole_.observers().order()[i]);
      drop[0] -= s[0] * e[1] + s[1] * e[3] + s[2] * e[5];
      drop[1] += s[0] * e[0] + s[1] * e[2] + s[2] * e[4];
    }
  });
}

}  // namespace dishwright
