// The multilevel fast multipole method, for point currents in boxes that do not touch.
// Lengths are in radians. It sums (1 + ∇∇·)(G·m), or its curl, with G = exp(−jr)/r.
#pragma once

#include "outgoing.h"
#include "translations.h"

namespace dishwright {

// Takes six floats for each point of a box of observers, in the tree's order, for one set.
using UseFields = std::function<void(const Box&, Index set, const float* fields)>;

class Multipole {
 public:
  // The smallest boxes are half a wavelength wide, or larger until a typical one holds `fewestInBox` points.
  Multipole(const Isa& isa, const std::vector<Position>& sources, const std::vector<Position>& observers, double accuracy,
            double fewestInBox);

  const Lattice& lattice() const { return lattice_; }
  const Octree& sources() const { return sources_; }
  const Octree& observers() const { return observers_; }
  Index leaf() const { return ladder_.leaf; }

  void sum(const MomentsOf& momentsOf, Index sets, bool isCurl, const UseFields& use);

 private:
  Lattice lattice_;
  Octree sources_, observers_;
  Ladder ladder_;
  Outgoing outgoing_;
  std::vector<float> offsets_;
  std::vector<Translations> translations_;
  // The incoming patterns of even and of odd levels take turns in two stretches after the outgoing ones.
  Index incomingFloats_[2] = {};
  std::shared_ptr<Pages> workspace_;
};

}  // namespace dishwright
