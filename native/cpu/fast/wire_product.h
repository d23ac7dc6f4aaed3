// The moment matrix times vectors, with no N² in time or memory. The multipole sum gives each source as a point current
// wherever its box does not touch the observer's. A sparse matrix has the rest of every pair that is near.
#pragma once

#include "local_fill.h"
#include "multipole.h"
#include "sparse_matrix.h"

namespace dishwright {

// What an iteration multiplies by.
class Product {
 public:
  Product(Index rowCount, Index columnCount) : rows(rowCount), columns(columnCount) {}
  virtual ~Product() = default;

  // `results` starts as zeros.
  virtual void apply(const double* vectors, Index sets, double* results) = 0;

  const Index rows, columns;
};

class WireProduct final : public Product {
 public:
  WireProduct(const Isa& isa, const WireInteraction& wires, const Basis& basis, double accuracy, const Progress& progress);

  void apply(const double* vectors, Index sets, double* results) override;

 private:
  void fillNear(const WireInteraction& wires, const Basis& basis, const Box& box, SparseMatrix::Piece& piece) const;

  // One basis function's ∫I d(ks) along one source.
  struct Moment {
    std::int32_t column;
    float size;
  };

  const Isa& isa_;
  Multipole multipole_;
  SparseMatrix near_;
  // In the trees' order. An observer's direction is multiplied by its dropFactor.
  std::vector<Index> start_;
  std::vector<Moment> moments_;
  std::vector<float> sourceDirections_, observerDirections_;
};

}  // namespace dishwright
