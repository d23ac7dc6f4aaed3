#include "translations.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <unordered_map>

#include "../pages.h"
#include "../threads.h"

namespace dishwright {
namespace {

// Even degrees are the same at a direction's antipode, and odd ones change sign, so half the sphere gives both.
std::vector<float> translationBy(const Position& offset, const Grid& grid) {
  const double x = std::sqrt(offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2]);
  const Index steps = grid.steps();
  std::vector<std::complex<double>> terms(grid.rings);
  const std::complex<double> j(0, 1);
  std::complex<double> before = std::polar(1 / x, -x), hankel = j * before, power = -j / (2.0 * static_cast<double>(steps));
  for (Index l = 0; l < grid.rings; ++l, power *= -j) {
    const double weight = static_cast<double>(2 * l + 1);
    terms[l] = power * weight * hankel;
    before = std::exchange(hankel, weight / x * hankel - before);
  }
  std::vector<float> values(2 * grid.size());
  std::vector<double> work(8 * steps);
  double *level = work.data(), *cosine = level + steps, *even = cosine + steps, *odd = even + steps, *sums = odd + steps;
  for (Index step = 0; step < steps; ++step) level[step] = (offset[0] * std::cos(grid.phiOf(step)) + offset[1] * std::sin(grid.phiOf(step))) / x;
  for (Index ring = 0; ring < grid.rings / 2; ++ring) {
    for (Index i = 0; i < steps; ++i) cosine[i] = odd[i] = grid.sineOf(ring) * level[i] + grid.cosines[ring] * offset[2] / x;
    std::fill_n(even, steps, 1.0);
    std::fill_n(sums, 4 * steps, 0.0);
    for (Index l = 0; l < grid.rings; ++l) {
      double *__restrict own = l % 2 ? odd : even, *__restrict re = sums + l % 2 * 2 * steps, *__restrict im = re + steps;
      const double* __restrict next = l % 2 ? even : odd;
      const double degree = static_cast<double>(l), a = (2 * degree + 3) / (degree + 2), b = (degree + 1) / (degree + 2);
      const double termRe = terms[l].real(), termIm = terms[l].imag();
      for (Index i = 0; i < steps; ++i) {
        re[i] += termRe * own[i], im[i] += termIm * own[i];
        own[i] = a * cosine[i] * next[i] - b * own[i];
      }
    }
    for (Index i = 0; i < steps; ++i) {
      const Index own = ring * steps + i, antipode = (grid.rings - 1 - ring) * steps + (i + grid.rings) % steps;
      for (int part = 0; part < 2; ++part) {
        values[2 * own + part] = static_cast<float>(grid.weights[ring] * (sums[part * steps + i] + sums[(2 + part) * steps + i]));
        values[2 * antipode + part] = static_cast<float>(grid.weights[ring] * (sums[part * steps + i] - sums[(2 + part) * steps + i]));
      }
    }
  }
  return values;
}

}  // namespace

Translations::Translations(const Octree& sources, const Octree& observers, Index level, bool isTop, double side, const Grid& grid)
    : rings_(grid.rings), start_{0} {
  std::unordered_map<Index, std::int32_t> known;
  std::map<Cell, std::int32_t> storedAt;
  const auto offsetOf = [&](const Cell& to, const Cell& from) {
    const Cell d{to[0] - from[0], to[1] - from[1], to[2] - from[2]};
    constexpr Index base = Index{4} << CELL_BITS;
    const auto [found, isNew] = known.try_emplace((d[0] * base + d[1]) * base + d[2], static_cast<std::int32_t>(offsets_.size()));
    if (isNew) {
      const std::int32_t x = std::abs(d[0]), y = std::abs(d[1]);
      const Cell plain{std::max(x, y), std::min(x, y), std::abs(d[2])};
      const std::int32_t stored = storedAt.try_emplace(plain, static_cast<std::int32_t>(storedAt.size())).first->second;
      offsets_.push_back({stored, {d[0] < 0, d[1] < 0, d[2] < 0}, y > x});
    }
    return found->second;
  };
  const std::vector<Box>& boxes = sources.boxes(level);
  for (const Box& parent : observers.boxes(level + 1)) {
    std::vector<std::int32_t> uncles;
    sources.around(level + 1, parent.cell, isTop ? 1 << CELL_BITS : 1, [&](std::int32_t box) { uncles.push_back(box); });
    for (Index child = parent.firstChild; child < parent.firstChild + parent.children; ++child) {
      const Cell& cell = observers.boxes(level)[child].cell;
      for (const std::int32_t index : uncles) {
        const Box& uncle = sources.boxes(level + 1)[index];
        for (std::int32_t box = uncle.firstChild; box < uncle.firstChild + uncle.children; ++box) {
          if (!touch(cell, boxes[box].cell)) lists_.push_back({box, offsetOf(cell, boxes[box].cell)});
        }
      }
      start_.push_back(static_cast<Index>(lists_.size()));
    }
  }
  const std::vector<std::pair<Cell, std::int32_t>> plain(storedAt.begin(), storedAt.end());
  stored_.resize(plain.size());
  parallelFor(static_cast<Index>(plain.size()), [&](Index i) {
    const Cell& d = plain[i].first;
    stored_[plain[i].second] = translationBy({side * d[0], side * d[1], side * d[2]}, grid);
  });
}

void Translations::operatorsOn(Index ring, float* operators) const {
  const Index steps = 2 * rings_;
  for (const Offset& offset : offsets_) {
    const float* from = &stored_[offset.stored][2 * steps * (offset.isNegative[2] ? rings_ - 1 - ring : ring)];
    // Each reflection takes step s to first − s.
    Index at = 0, by = 1;
    if (offset.isNegative[0]) at = rings_ - at, by = -by;
    if (offset.isNegative[1]) at = -at, by = -by;
    if (offset.isSwapped) at = rings_ / 2 - at, by = -by;
    at = (at + 2 * steps) % steps;
    for (Index step = 0; step < steps; ++step, operators += 2) {
      std::copy_n(from + 2 * at, 2, operators);
      at += by;
      at = at < 0 ? steps - 1 : at == steps ? 0 : at;
    }
  }
}

void Translations::apply(const Isa& isa, const float* outgoing, float* incoming) const {
  const Index steps = 2 * rings_, boxes = static_cast<Index>(start_.size()) - 1, boxFloats = isa.lanes * rings_ * steps;
  const Index pieces = lesser(piecesOf(4 * availableThreads(), rings_), piecesOf(boxes, 256)), size = piecesOf(boxes, pieces);
  parallelFor(rings_ * pieces, [&](Index task) {
    thread_local Pages scratch;
    const Index ring = task / pieces, first = task % pieces * size, at = isa.lanes * steps * ring;
    float* operators = scratch.reserve<float>(2 * steps * static_cast<Index>(offsets_.size()));
    operatorsOn(ring, operators);
    for (Index box = first; box < lesser(boxes, first + size); ++box) {
      isa.fast.translate(lists_.data() + start_[box], start_[box + 1] - start_[box], outgoing + at, boxFloats, operators, steps,
                         incoming + boxFloats * box + at);
    }
  });
}

}  // namespace dishwright
