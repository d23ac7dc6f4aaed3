// The orthonormal vectors of a Krylov iteration, in float32.
#pragma once

#include <vector>

#include "../isa.h"

namespace dishwright {

class Orthonormal {
 public:
  Orthonormal(const Isa& isa, Index length) : isa_(isa), length_(length) {}

  Index length() const { return length_; }
  Index size() const { return static_cast<Index>(vectors_.size()); }

  // Adds what is new in each vector, unless that is only rounding error. Writes each one's components along the
  // size() + sets vectors that there can be afterwards; `components` starts as zeros.
  void extend(const double* vectors, Index sets, double* components);

  // For each set, `count` complex weights of the vectors from `first` on.
  void combine(Index first, Index count, const double* weights, Index sets, double* results) const;

 private:
  // In pieces of PIECE real parts and PIECE imaginary parts, of which those of a few vectors stay in the nearest cache.
  using Vector = std::vector<float>;
  static constexpr Index PIECE = 256;

  Index pieces() const { return piecesOf(length_, PIECE); }
  template <class Visit>
  void forEachPiece(Visit visit) const;
  std::vector<double> innerProducts(const Vector* basis, Index count, const Vector* given, Index sets) const;
  void addMultiples(const Vector* basis, Index count, const double* weights, double sign, Vector* sums, Index sets) const;
  double lengthOf(const Vector& vector) const;

  const Isa& isa_;
  Index length_;
  std::vector<Vector> vectors_;
};

}  // namespace dishwright
