// The leaf kernels of the fast sum, of which each instruction set has its own copy (simd/plane_waves.h, sparse_rows.h).
//
// A pattern has one vector of Isa::lanes floats for each direction. That holds the complex θ and φ components of
// lanes/4 sets of currents, so every step but the first and the last is a number times a vector.
#pragma once

#include <cstdint>

#include "../view.h"

namespace dishwright {

constexpr Index FLOATS_PER_SET = 4;

// The directions of a grid's northern half, padded with zeros to a multiple of 16. Each stands for its antipode too.
struct HalfSphere {
  Index count;
  const float *radial[3], *theta[3], *phi[2];
  const std::int32_t *own, *antipode;  // their places in a pattern
};

// Rows of a real matrix that one pass of `combine` takes. It is stored as [rows / COMBINED_ROWS][depth][COMBINED_ROWS].
constexpr Index COMBINED_ROWS = 6;

// An array of vectors, with the steps along which a matrix acts and across which it is repeated.
struct Strided {
  float* data;
  Index along, across;
};

// One source box seen from an observer box.
struct Translation {
  std::int32_t box, offset;
};

// RUN_ROWS rows of one column of a sparse matrix: real parts, then imaginary parts, in units of `scale`.
constexpr Index RUN_ROWS = 8;
struct PackedEntry {
  std::int16_t values[2 * RUN_ROWS];
  float scale;
  std::int32_t column;
};

struct FastLeaves {
  // Writes one set's Σ m·exp(+j k̂·r). Each source has three floats of position and six of moment.
  void (*aggregate)(const HalfSphere&, const float* positions, const float* const* moments, Index sets, Index count, float* pattern);
  // Writes Σ over the directions of the pattern times exp(−j k̂·r), or its curl, as six floats for each point of each set.
  void (*receive)(const HalfSphere&, const float* pattern, bool isCurl, const float* positions, Index count, Index sets,
                  float* scratch, float* const* fields);
  // Splits a pattern, times `shift` if there is one, into its four parts that are even or odd under φ → φ + π and
  // θ → π − θ. `unfold` is the transpose, and adds to the pattern.
  void (*fold)(const float* pattern, const float* shift, Index rings, Index half, float* parts);
  void (*unfold)(const float* parts, const float* shift, Index rings, Index half, float* pattern);
  void (*combine)(const float* matrix, Index rows, Index depth, Strided in, Strided out, Index columns);
  // Writes one ring of `steps` directions, a multiple of four: the sum of each source's ring times its offset's.
  void (*translate)(const Translation*, Index count, const float* sources, Index boxFloats, const float* operators,
                    Index steps, float* ring);
  // Writes RUN_ROWS real parts and RUN_ROWS imaginary parts for each of two sets. `x` has `stride` floats for each column.
  void (*sparseRun)(const PackedEntry*, Index count, const float* x, Index stride, float* sums);
  // Of complex vectors whose real parts are followed by their imaginary parts; `count` is a multiple of 16.
  void (*addInnerProduct)(const float* conjugated, const float* b, Index count, double* sum);
  void (*addMultiple)(const float* term, float re, float im, Index count, float* sum);
};

}  // namespace dishwright
