// Products with a packed sparse matrix, and with the long vectors of an iteration (fast/leaves.h).
#pragma once

#include "vec.h"

namespace dishwright::DISHWRIGHT_ISA {

DISHWRIGHT_INLINE Floats loadShorts(const std::int16_t* from) {
#if defined(__AVX512F__)
  return _mm512_maskz_cvtepi32_ps(0xffff, _mm512_maskz_cvtepi16_epi32(0xffff, _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from))));
#elif defined(__AVX2__)
  return _mm256_cvtepi32_ps(_mm256_cvtepi16_epi32(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from))));
#else
  return __builtin_convertvector((Vec<std::int32_t>{from[0], from[1], from[2], from[3]}), Floats);
#endif
}

inline void sparseRun(const PackedEntry* entries, Index count, const float* x, Index stride, float* sums) {
  constexpr Index pieces = 2 * RUN_ROWS / LANES;
  Floats by[4][pieces] = {};
  for (const PackedEntry* entry = entries; entry < entries + count; ++entry) {
    __builtin_prefetch(reinterpret_cast<const char*>(entry) + 1024);
    const float* factors = x + stride * entry->column;
#pragma GCC unroll 4
    for (Index piece = 0; piece < pieces; ++piece) {
      const Floats values = loadShorts(entry->values + LANES * piece) * entry->scale;
#pragma GCC unroll 4
      for (int part = 0; part < 4; ++part) by[part][piece] += values * factors[part];
    }
  }
  float parts[4][2 * RUN_ROWS];
#pragma GCC unroll 4
  for (int part = 0; part < 4; ++part) {
#pragma GCC unroll 4
    for (Index piece = 0; piece < pieces; ++piece) store(parts[part] + LANES * piece, by[part][piece]);
  }
  for (int set = 0; set < 2; ++set, sums += 2 * RUN_ROWS) {
    const float *byReal = parts[2 * set], *byImaginary = parts[2 * set + 1];
    for (Index row = 0; row < RUN_ROWS; ++row) {
      sums[row] = byReal[row] - byImaginary[RUN_ROWS + row];
      sums[RUN_ROWS + row] = byReal[RUN_ROWS + row] + byImaginary[row];
    }
  }
}

inline void addInnerProduct(const float* a, const float* b, Index count, double* sum) {
  Floats reRe{}, imIm{}, reIm{}, imRe{};
  for (Index i = 0; i < count; i += LANES) {
    const Floats aRe = load(a + i), aIm = load(a + count + i), bRe = load(b + i), bIm = load(b + count + i);
    reRe += aRe * bRe, imIm += aIm * bIm, reIm += aRe * bIm, imRe += aIm * bRe;
  }
  const Floats re = reRe + imIm, im = reIm - imRe;
  const Doubles wideRe = widen(re, 0) + widen(re, 1), wideIm = widen(im, 0) + widen(im, 1);
  for (Index lane = 0; lane < HALF; ++lane) sum[0] += wideRe[lane], sum[1] += wideIm[lane];
}

inline void addMultiple(const float* term, float re, float im, Index count, float* sum) {
  for (Index i = 0; i < count; i += LANES) {
    ComplexVec<float> total{load(sum + i), load(sum + count + i)};
    addProduct(total, {load(term + i), load(term + count + i)}, re, im);
    store(sum + i, total.re), store(sum + count + i, total.im);
  }
}

}  // namespace dishwright::DISHWRIGHT_ISA
