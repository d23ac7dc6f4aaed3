// The Sommerfeld remainder on a grid over ρ and h, in radians, interpolated by cubics. Only the cells that are asked for
// are computed: a look-up that lacks some notes the gap, and `fillGaps` then computes them on all threads. So look-ups
// only read, and need no lock.
#pragma once

#include <memory>
#include <vector>

#include "axis.h"
#include "spectrum.h"

namespace dishwright {

class RemainderTable;

// The first of four by four cells.
struct Gap {
  RemainderTable* table;
  Index column, row;
};

using Gaps = std::vector<Gap>;

struct Interval {
  double least, most;
};

class RemainderTable {
 public:
  RemainderTable(const HalfSpace& ground, Path path, Interval heights);

  // Zero where it adds to `gaps`.
  Dyad lookUp(double rho, double h, Gaps& gaps);

  static void fillGaps(const std::vector<Gaps>& lists);

 private:
  enum class State : char { EMPTY, WANTED, COMPUTED };

  struct Column {
    std::vector<Dyad> cells;  // R·exp(jR) times the remainder, which varies slowly
    std::vector<State> states;
    std::vector<char> startsStencil;  // whether all sixteen cells from this one are there
    bool isQueued = false;
  };

  Column& columnAt(Index index);
  void computeWanted(Index index);

  HalfSpace ground_;
  Path path_;
  Axis across_, up_;
  std::vector<double> heights_;
  std::vector<std::unique_ptr<Column>> columns_;
};

// Across the surface, height and depth count apart, so there is a table for each depth of a grid.
class CrossingTable {
 public:
  CrossingTable(const HalfSpace& ground, Interval heights, Interval depths);

  Dyad lookUp(double rho, double height, double depth, Gaps& gaps);

 private:
  Axis down_;
  std::vector<double> depths_;
  std::vector<RemainderTable> layers_;
};

}  // namespace dishwright
