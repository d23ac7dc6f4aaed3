// Grids of directions, and the exact interpolation of band-limited patterns from one to another.
#pragma once

#include <vector>

#include "../isa.h"

namespace dishwright {

constexpr double HALF_TURN = 3.141592653589793;

// `rings` cones from north to south, each with 2·rings even steps in φ from 0. `rings` is even.
struct Grid {
  Index rings;
  std::vector<double> cosines, weights;  // of each ring; the weights sum to 2

  // Gauss–Legendre in cos θ, which integrates spherical harmonics below degree 2·rings.
  static Grid gauss(Index rings);
  // At θ = π(i + ½)/rings, with no weights.
  static Grid uniform(Index rings);

  Index steps() const { return 2 * rings; }
  Index size() const { return rings * steps(); }
  double sineOf(Index ring) const;
  double phiOf(Index step) const { return HALF_TURN * static_cast<double>(step) / static_cast<double>(rings); }

  // For each octant in turn, exp(+j k̂·d), where d runs from the centre of a cube of side 2·side to that octant's.
  std::vector<float> shifts(double side) const;
};

class Directions {
 public:
  explicit Directions(const Grid& grid);
  Directions(const Directions&) = delete;
  const HalfSphere& half() const { return half_; }

 private:
  std::vector<float> axes_;
  std::vector<std::int32_t> places_;
  HalfSphere half_;
};

// Trigonometric in φ. In θ, the θ and φ components of an odd harmonic of φ are polynomials in cos θ, and those of an
// even one are sin θ times a polynomial. `coarse` must be a Gauss grid.
class Interpolation {
 public:
  Interpolation(const Isa& isa, const Grid& coarse, const Grid& fine);

  // fine += shift · interpolated(coarse)
  void up(const float* coarse, const float* shift, float* fine) const;
  // The transpose.
  void down(const float* fine, const float* shift, float* coarse) const;

 private:
  struct Matrix {
    std::vector<float> forward, transposed;
  };
  template <class Entry>
  static Matrix banded(Index rows, Index columns, Entry entry);
  float* scratch() const;

  const Isa& isa_;
  Index n_, p_;
  Matrix inPhi_[2], inTheta_[4];
};

}  // namespace dishwright
