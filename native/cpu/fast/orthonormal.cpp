#include "orthonormal.h"

#include <cmath>

#include "../threads.h"

namespace dishwright {
namespace {

// A vector with less than this fraction outside the space is in it, to float32's precision.
constexpr double DEPENDENT = 2e-6;

// Sums are split into this many parts, whatever the number of threads, so that they come out the same.
constexpr Index PARTS = 32;

}  // namespace

template <class Visit>
void Orthonormal::forEachPiece(Visit visit) const {
  const Index size = greater(16, piecesOf(pieces(), PARTS));
  parallelFor(piecesOf(pieces(), size), [&](Index part) {
    for (Index piece = part * size; piece < lesser(pieces(), (part + 1) * size); ++piece) visit(part, 2 * PIECE * piece);
  });
}

std::vector<double> Orthonormal::innerProducts(const Vector* basis, Index count, const Vector* given, Index sets) const {
  const Index size = 2 * count * sets;
  std::vector<double> sums(PARTS * size);
  forEachPiece([&](Index part, Index at) {
    for (Index j = 0; j < count; ++j) {
      for (Index set = 0; set < sets; ++set) isa_.fast.addInnerProduct(&basis[j][at], &given[set][at], PIECE, &sums[part * size + 2 * (set * count + j)]);
    }
  });
  for (Index i = size; i < PARTS * size; ++i) sums[i % size] += sums[i];
  sums.resize(size);
  return sums;
}

void Orthonormal::addMultiples(const Vector* basis, Index count, const double* weights, double sign, Vector* sums, Index sets) const {
  forEachPiece([&](Index, Index at) {
    for (Index j = 0; j < count; ++j) {
      for (Index set = 0; set < sets; ++set) {
        const double* weight = weights + 2 * (set * count + j);
        isa_.fast.addMultiple(&basis[j][at], static_cast<float>(sign * weight[0]), static_cast<float>(sign * weight[1]), PIECE, &sums[set][at]);
      }
    }
  });
}

double Orthonormal::lengthOf(const Vector& vector) const { return std::sqrt(innerProducts(&vector, 1, &vector, 1)[0]); }

void Orthonormal::extend(const double* vectors, Index sets, double* components) {
  const Index before = size(), width = before + sets;
  std::vector<Vector> added(sets);
  std::vector<double> units(sets);
  parallelFor(sets, [&](Index set) {
    const double* from = vectors + 2 * length_ * set;
    for (Index i = 0; i < 2 * length_; ++i) units[set] += from[i] * from[i];
    units[set] = std::sqrt(units[set]);
    const double inverse = units[set] > 0 ? 1 / units[set] : 0;
    added[set].resize(2 * PIECE * pieces());
    for (Index i = 0; i < length_; ++i) {
      float* to = &added[set][i / PIECE * 2 * PIECE + i % PIECE];
      to[0] = static_cast<float>(inverse * from[2 * i]), to[PIECE] = static_cast<float>(inverse * from[2 * i + 1]);
    }
  });
  // Classical Gram–Schmidt. Says whether it took so much from a vector that it must be done again.
  const auto project = [&](Index first, Index end, Index firstSet, Index count) {
    const std::vector<double> found = innerProducts(vectors_.data() + first, end - first, &added[firstSet], count);
    addMultiples(vectors_.data() + first, end - first, found.data(), -1, &added[firstSet], count);
    bool isMuch = false;
    for (Index set = firstSet, at = 0; set < firstSet + count; ++set) {
      double taken = 0;
      for (Index i = 2 * first; i < 2 * end; ++i, ++at) components[2 * width * set + i] += units[set] * found[at], taken += found[at] * found[at];
      isMuch |= std::sqrt(taken) > 2 * lengthOf(added[set]);
    }
    return isMuch;
  };
  // Most of an image lies along the newest vectors, so taking those out first spares a second pass over them all.
  project(greater(0, before - 2 * sets), before, 0, sets);
  if (project(0, before, 0, sets)) project(0, before, 0, sets);
  for (Index set = 0; set < sets; ++set) {
    if (project(before, size(), set, 1)) project(0, size(), set, 1);
    const double rest = lengthOf(added[set]);
    if (!(rest > DEPENDENT)) continue;
    for (float& value : added[set]) value *= static_cast<float>(1 / rest);
    components[2 * (width * set + size())] = units[set] * rest;
    vectors_.push_back(std::move(added[set]));
  }
}

void Orthonormal::combine(Index first, Index count, const double* weights, Index sets, double* results) const {
  std::vector<Vector> sums(sets, Vector(2 * PIECE * pieces()));
  addMultiples(vectors_.data() + first, count, weights, 1, sums.data(), sets);
  parallelFor(sets, [&](Index set) {
    double* to = results + 2 * length_ * set;
    for (Index i = 0; i < length_; ++i) {
      const float* from = &sums[set][i / PIECE * 2 * PIECE + i % PIECE];
      to[2 * i] = from[0], to[2 * i + 1] = from[PIECE];
    }
  });
}

}  // namespace dishwright
