#include "sparse_matrix.h"

#include <algorithm>
#include <cmath>

#include "../threads.h"

namespace dishwright {
namespace {

// Entries above this fraction of the largest in a row get a second word.
constexpr float LARGE = 1.0f / 32;

// Entries that are mapped at a time.
constexpr Index MOST_AT_ONCE = 1 << 21;

float largestOf(const float* values) {
  float largest = 0;
  for (Index i = 0; i < 2 * RUN_ROWS; ++i) largest = std::max(largest, std::abs(values[i]));
  return largest;
}

// Leaves in `values` what the rounding lost.
PackedEntry packed(float* values, float largest, std::int32_t column) {
  PackedEntry entry{{}, largest / 32767, column};
  constexpr float rounder = 0x1.8p23f;
  const float inverse = 1 / entry.scale;
  for (Index i = 0; i < 2 * RUN_ROWS; ++i) {
    const float whole = values[i] * inverse + rounder - rounder;
    entry.values[i] = static_cast<std::int16_t>(whole);
    values[i] -= whole * entry.scale;
  }
  return entry;
}

bool canBePacked(float largest) { return largest > 1e-30f && largest < 1e30f; }

}  // namespace

void parallelWithProgress(Index count, const Progress& progress, const std::function<void(Index)>& task) {
  const Index batch = greater(piecesOf(count, 50), 16 * availableThreads());
  for (Index first = 0; first < count; first += batch) {
    progress(static_cast<double>(first) / static_cast<double>(count));
    parallelFor(lesser(batch, count - first), [&](Index i) { task(first + i); });
  }
}

Interleaved::Interleaved(const double* vectors, Index length, Index count) : sets(count), stride(2 * roundUp(count, 2)), values(stride * length) {
  parallelFor(piecesOf(length, 4096), [&](Index piece) {
    for (Index set = 0; set < sets; ++set) {
      for (Index i = 4096 * piece; i < lesser(length, 4096 * (piece + 1)); ++i) std::copy_n(vectors + 2 * (set * length + i), 2, &values[stride * i + 2 * set]);
    }
  });
}

void SparseMatrix::Piece::addRun(const std::int32_t* rows, View<float> values, const std::int32_t* columns, const char* isWanted,
                                 bool isExact) {
  Run run{{}, lesser(RUN_ROWS, values.rows), static_cast<Index>(entries_.size()), 0};
  std::copy_n(rows, run.rowCount, run.rows);
  const auto eachColumn = [&](auto visit) {
    float own[2 * RUN_ROWS] = {};
    for (Index j = 0; j < values.columns; ++j) {
      if (isWanted && !isWanted[j]) continue;
      for (Index i = 0; i < RUN_ROWS; ++i) own[i] = i < run.rowCount ? values.re(j)[i] : 0, own[RUN_ROWS + i] = i < run.rowCount ? values.im(j)[i] : 0;
      visit(own, columns[j]);
    }
  };
  float large = 1e30f, peaks[2 * RUN_ROWS] = {};
  if (isExact) {
    eachColumn([&](const float* own, std::int32_t) {
      for (Index i = 0; i < 2 * RUN_ROWS; ++i) peaks[i] = std::max(peaks[i], std::abs(own[i]));
    });
  }
  for (Index i = 0; i < RUN_ROWS; ++i) {
    if (peaks[i] + peaks[RUN_ROWS + i] > 0) large = std::min(large, LARGE * std::max(peaks[i], peaks[RUN_ROWS + i]));
  }
  eachColumn([&](float* own, std::int32_t column) {
    const float largest = largestOf(own);
    if (canBePacked(largest)) entries_.push_back(packed(own, largest, column));
    if (largest > large && canBePacked(largestOf(own))) entries_.push_back(packed(own, largestOf(own), column));
  });
  run.count = static_cast<Index>(entries_.size()) - run.first;
  runs_.push_back(run);
}

void SparseMatrix::Piece::clear() { runs_.clear(), entries_.clear(); }

void SparseMatrix::store(Index index, const Piece& piece) {
  const Index count = static_cast<Index>(piece.entries_.size());
  std::unique_lock<std::mutex> lock(arena_->mutex);
  if (count > arena_->room) {
    arena_->room = count + lesser(MOST_AT_ONCE, arena_->taken + count);
    arena_->next = arena_->pages.emplace_back(sizeof(PackedEntry) * arena_->room).as<PackedEntry>();
  }
  PackedEntry* entries = std::exchange(arena_->next, arena_->next + count);
  arena_->room -= count, arena_->taken += count;
  lock.unlock();
  std::copy_n(piece.entries_.data(), count, entries);
  pieces_[index] = {piece.runs_, entries};
}

void SparseMatrix::addProduct(const Isa& isa, const Interleaved& x, Index rows, double* results) const {
  const Index count = static_cast<Index>(pieces_.size()), size = piecesOf(count, 64 * availableThreads());
  parallelFor(piecesOf(count, size), [&](Index task) {
    for (Index index = task * size; index < lesser(count, (task + 1) * size); ++index) {
      const Stored& piece = pieces_[index];
      for (const Piece::Run& run : piece.runs) {
        float sums[4 * RUN_ROWS];
        for (Index set = 0; set < x.sets; ++set) {
          if (set % 2 == 0) isa.fast.sparseRun(piece.entries + run.first, run.count, x.values.data() + 2 * set, x.stride, sums);
          const float* own = sums + set % 2 * 2 * RUN_ROWS;
          for (Index i = 0; i < run.rowCount; ++i) {
            double* result = results + 2 * (set * rows + run.rows[i]);
            result[0] += own[i], result[1] += own[RUN_ROWS + i];
          }
        }
      }
    }
  });
}

}  // namespace dishwright
