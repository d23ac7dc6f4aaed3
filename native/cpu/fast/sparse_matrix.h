// A sparse complex matrix in five bytes an entry: runs of RUN_ROWS rows, each column of which has 16-bit values and a scale.
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "../isa.h"
#include "../pages.h"

namespace dishwright {

// Called on the calling thread with the fraction done. It may throw to stop the work.
using Progress = std::function<void(double)>;

// parallelFor, with a report between batches.
void parallelWithProgress(Index count, const Progress& progress, const std::function<void(Index)>& task);

// Several complex vectors as floats, with all the sets of one element together, and an even number of sets.
struct Interleaved {
  Interleaved(const double* vectors, Index length, Index sets);

  Index sets, stride;
  std::vector<float> values;
};

class SparseMatrix {
 public:
  // Rows that one task makes, and that no other piece has.
  class Piece {
   public:
    // Of the first rows of `values`, those of its columns that `isWanted`, or all. With `isExact`, each row's largest
    // entries get a second, finer word, since their terms nearly cancel.
    void addRun(const std::int32_t* rows, View<float> values, const std::int32_t* columns, const char* isWanted, bool isExact);
    void clear();

   private:
    friend SparseMatrix;
    struct Run {
      std::int32_t rows[RUN_ROWS];
      Index rowCount, first, count;
    };
    std::vector<Run> runs_;
    std::vector<PackedEntry> entries_;
  };

  explicit SparseMatrix(Index pieces) : pieces_(pieces) {}

  // Keeps a copy. Threads may store different pieces at once.
  void store(Index index, const Piece& piece);

  // `results` has `rows` complex values for each set.
  void addProduct(const Isa& isa, const Interleaved& x, Index rows, double* results) const;

 private:
  struct Stored {
    std::vector<Piece::Run> runs;
    const PackedEntry* entries = nullptr;
  };

  // The entries are in mapped pages, which the system takes back whole.
  struct Arena {
    std::mutex mutex;
    std::vector<Pages> pages;
    PackedEntry* next = nullptr;
    Index room = 0, taken = 0;
  };

  std::vector<Stored> pieces_;
  std::unique_ptr<Arena> arena_ = std::make_unique<Arena>();
};

}  // namespace dishwright
