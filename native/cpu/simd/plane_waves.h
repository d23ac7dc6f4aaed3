// Patterns of plane waves: making them, moving them between grids and boxes, and summing them (fast/leaves.h).
#pragma once

#include "phasor.h"

namespace dishwright::DISHWRIGHT_ISA {

// Each real part changes places with its imaginary part.
DISHWRIGHT_INLINE Floats swapped(Floats v) {
#if defined(__AVX512F__)
  return _mm512_maskz_permute_ps(0xffff, v, 0xb1);
#elif defined(__AVX2__)
  return _mm256_permute_ps(v, 0xb1);
#else
  return Floats{v[1], v[0], v[3], v[2]};
#endif
}

// `even` in the lanes of real parts, and `odd` in the others.
DISHWRIGHT_INLINE Floats alternating(Floats even, Floats odd) {
  Vec<std::int32_t> isOdd{};
  for (Index lane = 0; lane < LANES; ++lane) isOdd[lane] = lane % 2;
  return isOdd != 0 ? odd : even;
}

DISHWRIGHT_INLINE Floats timesComplex(Floats v, const float* factor) {
  return v * factor[0] + swapped(v) * alternating(splat(-1.0f), splat(1.0f)) * factor[1];
}

constexpr Index PHASORS = 64;

inline void aggregate(const HalfSphere& sphere, const float* positions, const float* const* moments, Index sets, Index count,
                      float* pattern) {
  for (Index first = 0; first < sphere.count; first += LANES) {
    const Floats x = load(sphere.radial[0] + first), y = load(sphere.radial[1] + first), z = load(sphere.radial[2] + first);
    Floats byCosine[LANES / FLOATS_PER_SET][6] = {}, bySine[LANES / FLOATS_PER_SET][6] = {};
    for (Index from = 0; from < count; from += PHASORS) {
      const Index size = lesser(PHASORS, count - from);
      ComplexVec<float> phasors[PHASORS];
      for (Index i = 0; i < size; ++i) {
        const float* r = positions + 3 * (from + i);
        phasors[i] = lagging<float>(-(x * r[0] + y * r[1] + z * r[2]), splat(1.0f));
      }
      for (Index set = 0; set < sets; ++set) {
        const float* moment = moments[set] + 6 * from;
        Floats cosine[6] = {}, sine[6] = {};
        for (Index i = 0; i < size; ++i, moment += 6) {
          for (int part = 0; part < 6; ++part) cosine[part] += phasors[i].re * moment[part], sine[part] += phasors[i].im * moment[part];
        }
        for (int part = 0; part < 6; ++part) byCosine[set][part] += cosine[part], bySine[set][part] += sine[part];
      }
    }
    for (Index set = 0; set < LANES / FLOATS_PER_SET; ++set) {
      Floats c[4], s[4];
      const auto project = [&](const Floats* v, Floats* out) __attribute__((always_inline)) {
        for (int part = 0; part < 2; ++part) {
          out[part] = v[part] * load(sphere.theta[0] + first) + v[2 + part] * load(sphere.theta[1] + first) +
                      v[4 + part] * load(sphere.theta[2] + first);
          out[2 + part] = v[part] * load(sphere.phi[0] + first) + v[2 + part] * load(sphere.phi[1] + first);
        }
      };
      project(byCosine[set], c);
      project(bySine[set], s);
      // At the antipode the sine and φ̂ change sign.
      const Floats own[4] = {c[0] - s[1], c[1] + s[0], c[2] - s[3], c[3] + s[2]};
      const Floats opposite[4] = {c[0] + s[1], c[1] - s[0], -c[2] - s[3], s[2] - c[3]};
      for (Index lane = 0; lane < lesser(LANES, sphere.count - first); ++lane) {
        float* to = pattern + LANES * sphere.own[first + lane] + FLOATS_PER_SET * set;
        float* across = pattern + LANES * sphere.antipode[first + lane] + FLOATS_PER_SET * set;
        for (int part = 0; part < 4; ++part) to[part] = own[part][lane], across[part] = opposite[part][lane];
      }
    }
  }
}

// For each direction of the half sphere, the six floats that multiply cos(k̂·r) and the six that multiply −sin(k̂·r).
inline void toCartesian(const HalfSphere& sphere, const float* pattern, bool isCurl, float* out) {
  for (Index d = 0; d < sphere.count; ++d, out += 12) {
    const float *p = pattern + LANES * sphere.own[d], *q = pattern + LANES * sphere.antipode[d];
    // The curl is −j k̂ ×, which takes (θ, φ) to (jφ, −jθ).
    const float a[4] = {isCurl ? -p[3] : p[0], isCurl ? p[2] : p[1], isCurl ? p[1] : p[2], isCurl ? -p[0] : p[3]};
    const float b[4] = {isCurl ? -q[3] : q[0], isCurl ? q[2] : q[1], isCurl ? q[1] : q[2], isCurl ? -q[0] : q[3]};
    const float alongTheta[4] = {a[0] + b[0], a[1] + b[1], b[1] - a[1], a[0] - b[0]};
    const float alongPhi[4] = {a[2] - b[2], a[3] - b[3], -a[3] - b[3], a[2] + b[2]};
    for (int axis = 0; axis < 3; ++axis) {
      const float theta = sphere.theta[axis][d], phi = axis < 2 ? sphere.phi[axis][d] : 0;
      for (int part = 0; part < 4; ++part) out[6 * (part / 2) + 2 * axis + part % 2] = alongTheta[part] * theta + alongPhi[part] * phi;
    }
  }
}

inline void receive(const HalfSphere& sphere, const float* pattern, bool isCurl, const float* positions, Index count, Index sets,
                    float* scratch, float* const* fields) {
  for (Index set = 0; set < sets; ++set) toCartesian(sphere, pattern + FLOATS_PER_SET * set, isCurl, scratch + 12 * sphere.count * set);
  for (Index first = 0; first < count; first += LANES) {
    const Index lanes = lesser(LANES, count - first);
    Floats r[3] = {};
    for (Index lane = 0; lane < lanes; ++lane) {
      for (int axis = 0; axis < 3; ++axis) r[axis][lane] = positions[3 * (first + lane) + axis];
    }
    Floats totals[LANES / FLOATS_PER_SET][6] = {};
    for (Index from = 0; from < sphere.count; from += PHASORS) {
      const Index size = lesser(PHASORS, sphere.count - from);
      ComplexVec<float> phasors[PHASORS];
      for (Index i = 0, d = from; i < size; ++i, ++d) {
        phasors[i] = lagging<float>(r[0] * sphere.radial[0][d] + r[1] * sphere.radial[1][d] + r[2] * sphere.radial[2][d], splat(1.0f));
      }
      for (Index set = 0; set < sets; ++set) {
        const float* wave = scratch + 12 * (sphere.count * set + from);
        Floats cosine[6] = {}, sine[6] = {};
        for (Index i = 0; i < size; ++i, wave += 12) {
          for (int part = 0; part < 6; ++part) cosine[part] += phasors[i].re * wave[part], sine[part] += phasors[i].im * wave[6 + part];
        }
        for (int part = 0; part < 6; ++part) totals[set][part] += cosine[part] + sine[part];
      }
    }
    for (Index set = 0; set < sets; ++set) {
      for (Index lane = 0; lane < lanes; ++lane) {
        for (int part = 0; part < 6; ++part) fields[set][6 * (first + lane) + part] = totals[set][part][lane];
      }
    }
  }
}

// Calls visit(the four directions that the symmetries relate, their place within a part, the size of a part).
template <class Visit>
DISHWRIGHT_INLINE void eachQuartet(Index rings, Index half, Visit visit) {
  for (Index ring = 0; 2 * ring < rings; ++ring) {
    for (Index step = 0; step < half; ++step) {
      const Index north = 2 * half * ring + step, south = 2 * half * (rings - 1 - ring) + step;
      const Index directions[4] = {north, south, north + half, south + half};
      visit(directions, half * ring + step, half * rings / 2);
    }
  }
}

DISHWRIGHT_INLINE void butterfly(Floats* v) {
  const Floats a = v[0] + v[1], b = v[0] - v[1], c = v[2] + v[3], d = v[2] - v[3];
  v[0] = a + c, v[1] = b + d, v[2] = a - c, v[3] = b - d;
}

inline void fold(const float* pattern, const float* shift, Index rings, Index half, float* parts) {
  eachQuartet(rings, half, [&](const Index* directions, Index at, Index size) __attribute__((always_inline)) {
    Floats v[4];
    for (int i = 0; i < 4; ++i) v[i] = load(pattern + LANES * directions[i]);
    for (int i = 0; shift && i < 4; ++i) v[i] = timesComplex(v[i], shift + 2 * directions[i]);
    butterfly(v);
    for (int i = 0; i < 4; ++i) store(parts + LANES * (size * i + at), v[i]);
  });
}

inline void unfold(const float* parts, const float* shift, Index rings, Index half, float* pattern) {
  eachQuartet(rings, half, [&](const Index* directions, Index at, Index size) __attribute__((always_inline)) {
    Floats v[4];
    for (int i = 0; i < 4; ++i) v[i] = load(parts + LANES * (size * i + at));
    butterfly(v);
    for (int i = 0; shift && i < 4; ++i) v[i] = timesComplex(v[i], shift + 2 * directions[i]);
    for (int i = 0; i < 4; ++i) addTo(pattern + LANES * directions[i], v[i]);
  });
}

// `columns` is even.
inline void combine(const float* matrix, Index rows, Index depth, Strided in, Strided out, Index columns) {
  for (Index column = 0; column < columns; column += 2) {
    const float* weights = matrix;
    for (Index row = 0; row < rows; row += COMBINED_ROWS) {
      const float* from = in.data + LANES * in.across * column;
      Floats first[COMBINED_ROWS] = {}, second[COMBINED_ROWS] = {};
      for (Index i = 0; i < depth; ++i, weights += COMBINED_ROWS, from += LANES * in.along) {
        const Floats a = load(from), b = load(from + LANES * in.across);
#pragma GCC unroll 6
        for (int r = 0; r < COMBINED_ROWS; ++r) first[r] += a * weights[r], second[r] += b * weights[r];
      }
      float* to = out.data + LANES * (out.across * column + out.along * row);
#pragma GCC unroll 6
      for (int r = 0; r < COMBINED_ROWS; ++r) {
        if (row + r < rows) store(to + LANES * out.along * r, first[r]), store(to + LANES * (out.along * r + out.across), second[r]);
      }
    }
  }
}

inline void translate(const Translation* list, Index count, const float* sources, Index boxFloats, const float* operators,
                      Index steps, float* ring) {
  typedef double Pair __attribute__((aligned(4), may_alias));
  for (Index step = 0; step < steps; step += 4) {
    Floats straight[4] = {}, crossed[4] = {};
    for (Index i = 0; i < count; ++i) {
      const float* from = sources + boxFloats * list[i].box + LANES * step;
      const Pair* factors = reinterpret_cast<const Pair*>(operators) + steps * list[i].offset + step;
#pragma GCC unroll 4
      for (int d = 0; d < 4; ++d) {
        Doubles repeated{};
        for (Index lane = 0; lane < HALF; ++lane) repeated[lane] = factors[d];
        const Floats v = load(from + LANES * d), factor = reinterpret_cast<Floats>(repeated);
        straight[d] += v * factor, crossed[d] += swapped(v) * factor;
      }
    }
#pragma GCC unroll 4
    for (int d = 0; d < 4; ++d) {
      store(ring + LANES * (step + d), alternating(straight[d] - swapped(straight[d]), crossed[d] + swapped(crossed[d])));
    }
  }
}

}  // namespace dishwright::DISHWRIGHT_ISA
