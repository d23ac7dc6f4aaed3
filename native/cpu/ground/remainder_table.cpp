#include "remainder_table.h"

#include <cstring>

#include "../threads.h"
#include "descent.h"
#include "real_axis.h"

namespace dishwright {
namespace {

// Grid steps for each radian by which the wave in the ground slips against that in the air, where it is felt.
constexpr double PER_RADIAN_ABOVE = 1.5, PER_RADIAN_BURIED = 3;
// The wave in the ground is followed until it has lost this many nepers, but no more radians than these down and along.
constexpr double FADED = 6, DEEPEST_FOLLOWED = 60, FARTHEST_FOLLOWED = 1e6;

// A complex number in one register. Sums of std::complex are not kept there, and take longer.
using Parts = double __attribute__((vector_size(16)));

Parts partsOf(const Complex& value) {
  Parts parts;
  std::memcpy(&parts, &value, sizeof parts);
  return parts;
}

double slipOf(const HalfSpace& ground, Path::Kind kind) {
  return (kind == Path::ABOVE ? PER_RADIAN_ABOVE : PER_RADIAN_BURIED) * std::abs(ground.index - 1.0);
}

double followedDown(const HalfSpace& ground) { return FADED / std::max(ground.loss(), FADED / DEEPEST_FOLLOWED); }

// Along the surface it is the lateral wave exp(−jnρ − z√(ε − 1)), which falls with distance no faster than Norton's.
double followedAlong(const HalfSpace& ground, double z) {
  const double nearby = std::min(followedDown(ground), FADED / std::max(z * (ground.loss() + 1), 1e-9));
  return std::max(nearby, (FADED - z * ground.branch.real()) / std::max(ground.loss(), FADED / FARTHEST_FOLLOWED));
}

}  // namespace

RemainderTable::RemainderTable(const HalfSpace& ground, Path path, Interval heights)
    : ground_(ground),
      path_(path),
      across_{0, heights.least, slipOf(ground, path.kind), followedAlong(ground, heights.least - path.underground(heights.least))},
      up_{heights.least, heights.least, path.kind == Path::BELOW ? across_.slip : 0, followedDown(ground)} {
  for (Index row = 0; row < up_.countTo(heights.most); ++row) heights_.push_back(up_.valueAt(row));
}

Dyad RemainderTable::lookUp(double rho, double h, Gaps& gaps) {
  if (ground_.epsilon == 1.0) return {};
  const Stencil along = across_.around(rho), up = up_.around(h, static_cast<Index>(heights_.size()) - 4);
  const Column* first = along.first < static_cast<Index>(columns_.size()) ? columns_[along.first].get() : nullptr;
  if (!first || !first->startsStencil[up.first]) {
    gaps.push_back({this, along.first, up.first});
    return {};
  }
  const double distance = std::sqrt(rho * rho + h * h);
  const Complex wave = lag(distance) / distance;
  Parts sum[COMPONENTS] = {};
  for (int i = 0; i < 4; ++i) {
    const Dyad* cells = &columns_[along.first + i]->cells[up.first];
    for (int part = 0; part < COMPONENTS; ++part) {
      const auto weighted = [&](int j) { return partsOf(cells[j][part]) * up.weights[j]; };
      sum[part] += ((weighted(0) + weighted(1)) + (weighted(2) + weighted(3))) * along.weights[i];
    }
  }
  Dyad remainder;
  for (int part = 0; part < COMPONENTS; ++part) remainder[part] = Complex{sum[part][0], sum[part][1]} * wave;
  return remainder;
}

RemainderTable::Column& RemainderTable::columnAt(Index index) {
  if (index >= static_cast<Index>(columns_.size())) columns_.resize(index + 1);
  if (!columns_[index]) {
    const std::size_t rows = heights_.size();
    columns_[index] = std::make_unique<Column>(Column{std::vector<Dyad>(rows), std::vector<State>(rows), std::vector<char>(rows)});
  }
  return *columns_[index];
}

// On the real axis the rows share their nodes, so all that need it are computed once any is wanted.
void RemainderTable::computeWanted(Index index) {
  Column& column = *columns_[index];
  const double rho = across_.valueAt(index);
  const auto store = [&](std::size_t row, const Dyad& remainder) {
    const double distance = std::hypot(rho, heights_[row]);
    addScaled(column.cells[row], remainder, distance * lag(-distance));
    column.states[row] = State::COMPUTED;
  };
  std::vector<std::size_t> nearRows;
  std::vector<double> nearHeights;
  bool isNearWanted = false;
  for (std::size_t row = 0; row < heights_.size(); ++row) {
    const bool isWanted = column.states[row] == State::WANTED;
    if (canDescend(ground_, path_, rho, heights_[row])) {
      if (isWanted) store(row, alongDescent(ground_, path_, rho, heights_[row]));
      continue;
    }
    nearRows.push_back(row);
    nearHeights.push_back(heights_[row]);
    isNearWanted |= isWanted;
  }
  column.isQueued = false;
  if (!isNearWanted) return;
  const std::vector<Dyad> remainders = alongRealAxis(ground_, path_, rho, nearHeights);
  for (std::size_t i = 0; i < nearRows.size(); ++i) store(nearRows[i], remainders[i]);
}

void RemainderTable::fillGaps(const std::vector<Gaps>& lists) {
  std::vector<std::pair<RemainderTable*, Index>> queue;
  for (const Gaps& gaps : lists) {
    for (const auto& [table, first, firstRow] : gaps) {
      char& isComplete = table->columnAt(first).startsStencil[firstRow];
      if (isComplete) continue;
      isComplete = true;
      for (Index index = first; index < first + 4; ++index) {
        Column& column = table->columnAt(index);
        for (Index row = firstRow; row < firstRow + 4; ++row) {
          if (column.states[row] != State::EMPTY) continue;
          column.states[row] = State::WANTED;
          if (!column.isQueued) queue.emplace_back(table, index);
          column.isQueued = true;
        }
      }
    }
  }
  parallelFor(static_cast<Index>(queue.size()), [&](Index i) { queue[i].first->computeWanted(queue[i].second); });
}

CrossingTable::CrossingTable(const HalfSpace& ground, Interval heights, Interval depths)
    : down_{depths.least, depths.least + heights.least, slipOf(ground, Path::ACROSS) + PER_RADIAN_BURIED, followedDown(ground)} {
  for (Index layer = 0; layer < down_.countTo(depths.most); ++layer) {
    const double depth = down_.valueAt(layer);
    depths_.push_back(depth);
    layers_.emplace_back(ground, Path{Path::ACROSS, depth}, Interval{heights.least + depth, heights.most + depth});
  }
}

Dyad CrossingTable::lookUp(double rho, double height, double depth, Gaps& gaps) {
  const Stencil down = down_.around(depth, static_cast<Index>(layers_.size()) - 4);
  Dyad sum{};
  for (int i = 0; i < 4; ++i) {
    // A horizontal screen needs its own depth alone.
    if (std::abs(down.weights[i]) < 1e-9) continue;
    const Index layer = down.first + i;
    addScaled(sum, layers_[layer].lookUp(rho, height + depths_[layer], gaps), down.weights[i]);
  }
  return sum;
}

}  // namespace dishwright
