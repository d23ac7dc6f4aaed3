// A small rectangle of a large matrix: a few observers, and the basis functions on the sources around them.
#pragma once

#include <vector>

#include "../fields.h"
#include "octree.h"

namespace dishwright {

// An Expansion that owns its arrays.
struct Basis {
  Basis(const Expansion& expansion, Index sources, Index columnCount);

  Index columns;
  std::vector<std::int32_t> start, column;
  std::vector<double> coefficients;
};

std::vector<Position> centresOf(const std::vector<Segment>& segments);

// One for each thread.
class LocalFill {
 public:
  // Forgets all sources and columns. Positions will be kept from `origin`, so that float32 holds them well.
  void reset(const Basis& basis, const Position& origin);

  // Its place among columns(), to which it is added if need be.
  std::int32_t placeOf(std::int32_t column);
  // −1 if it is not among them.
  std::int32_t find(std::int32_t column) const { return places_[column]; }

  // With all of its basis functions, or only those that are among columns() already.
  void addSource(const Segment& source, Index index, bool addsColumns);

  const std::vector<std::int32_t>& columns() const { return columns_; }
  const std::vector<Segment>& sources() const { return sources_; }
  Expansion expansion() const { return {start_.data(), column_.data(), coefficients_.data()}; }
  Segment shifted(Segment segment) const;

  // Writes the voltage drops on `observers`, which are shifted. For the sources from `firstCovered` on, it takes off the
  // field of a point current with no radius, which the multipole sum supplies.
  void fill(const Isa& isa, const std::vector<Segment>& observers, double exactWithin, Index firstCovered, View<float> out);

 private:
  const Basis* basis_ = nullptr;
  Position origin_{};
  std::vector<std::int32_t> places_, columns_, start_, column_;
  std::vector<double> coefficients_, sums_;
  std::vector<Segment> sources_;
  std::vector<Point> points_;
};

}  // namespace dishwright
