// The ground kernels of native/kernels.ts, spread over the threads. Arguments are already checked.
#pragma once

#include <functional>
#include <memory>

#include "../fields.h"
#include "reflection.h"

namespace dishwright {

struct LossyGround {
  bool isSommerfeld;
  Complex epsilon;
  std::optional<RadialScreen> screen;
};

class GroundInteraction {
 public:
  // `wires` must outlive it.
  GroundInteraction(const Isa& isa, const WireInteraction& wires, const LossyGround& ground);

  // `report` hears of the fraction done, on the calling thread.
  template <class T>
  void fill(const Expansion& expansion, View<T> matrix, const std::function<void(double)>& report);

  void voltageDrops(const double* currents, Index sets, double* drops);

 private:
  template <class Add, class Store>
  void sumOverSources(Index results, Add add, Store store, const std::function<void(double)>& report);

  const WireInteraction& wires_;
  std::unique_ptr<PairField> field_;
};

}  // namespace dishwright
