// A preconditioner whose cost is in proportion to N: restricted additive Schwarz.
//
// The unknowns are cut into compact cores. Each core, with the unknowns nearest to it, is solved exactly, and the core's
// rows of that inverse are kept.
#pragma once

#include "wire_product.h"

namespace dishwright {

// Added to the fields, such as those of loads.
struct ExtraEntry {
  std::int32_t row, column;
  float re, im;
};

struct BlockSizes {
  Index core, block;
};

class LocalInverse final : public Product {
 public:
  LocalInverse(const Isa& isa, const WireInteraction& wires, const Basis& basis, std::vector<ExtraEntry> extras, BlockSizes sizes, const Progress& progress);

  void apply(const double* vectors, Index sets, double* results) override;

 private:
  const Isa& isa_;
  SparseMatrix inverse_{0};
};

}  // namespace dishwright
