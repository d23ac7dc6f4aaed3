#include "radiation_matrix.h"

#include <algorithm>
#include <cmath>

#include "fields.h"
#include "threads.h"

namespace dishwright {
namespace {

// Directions taken together, so that the compiler can use vector instructions.
constexpr Index RUN = 32;

constexpr double PI = 3.141592653589793;

// sin(x)/x by its series, to 3e-8 for |x| ≤ π.
DISHWRIGHT_INLINE double sinc(double x) {
  const double s = x * x;
  const double tail = 1 - s * (1. / 110) * (1 - s * (1. / 156) * (1 - s * (1. / 210) * (1 - s * (1. / 272))));
  return 1 - s * (1. / 6) * (1 - s * (1. / 20) * (1 - s * (1. / 42) * (1 - s * (1. / 72) * tail)));
}

// The same angle between −π and π. Adding 1.5·2⁵² rounds to a whole number.
DISHWRIGHT_INLINE double reduced(double angle) {
  constexpr double rounder = 6755399441055744.0;
  return angle - 2 * PI * ((angle * (0.5 / PI) + rounder) - rounder);
}

}  // namespace

// With u = r̂·ŝ and h = kΔ/2, the terms 1, sin ks and cos ks integrate against exp(jksu) to Δ·sinc(hu),
// jΔ·[sinc(h − hu) − sinc(h + hu)]/2 and Δ·[sinc(h − hu) + sinc(h + hu)]/2.
template <class T>
void fillRadiation(const double* segments, Index count, const Expansion& expansion, const double* axes,
                   double wavenumber, View<T> matrix) {
  const Index directions = matrix.rows / 2;
  parallelFor(piecesOf(directions, RUN), [&](Index run) {
    const Index size = lesser(RUN, directions - run * RUN);
    const View<T> rows = matrix.rowRange(2 * run * RUN, 2 * size);
    for (Index part = 0; part < 2 * rows.columns; ++part) std::fill_n(rows.part(part), rows.rows, T{0});
    double axis[9][RUN] = {};
    for (Index i = 0; i < 9 * size; ++i) axis[i % 9][i / 9] = axes[9 * run * RUN + i];
    for (Index j = 0; j < count; ++j) {
      const double* g = segments + SEGMENT_STRIDE * j;
      const double half = wavenumber * g[6] / 2;
      double constant[RUN], sine[RUN], cosine[RUN], leadRe[RUN], leadIm[RUN], theta[RUN], phi[RUN];
      for (Index d = 0; d < RUN; ++d) {
        const double along = half * (axis[0][d] * g[3] + axis[1][d] * g[4] + axis[2][d] * g[5]);
        const double lead = reduced(wavenumber * (axis[0][d] * g[0] + axis[1][d] * g[1] + axis[2][d] * g[2]));
        const double behind = sinc(half - along);
        const double ahead = sinc(half + along);
        const double sineOfHalf = lead / 2 * sinc(lead / 2);
        constant[d] = sinc(along);
        sine[d] = (behind - ahead) / 2;
        cosine[d] = (behind + ahead) / 2;
        leadRe[d] = 1 - 2 * sineOfHalf * sineOfHalf;
        leadIm[d] = lead * sinc(lead);
        theta[d] = g[6] * (axis[3][d] * g[3] + axis[4][d] * g[4] + axis[5][d] * g[5]);
        phi[d] = g[6] * (axis[6][d] * g[3] + axis[7][d] * g[4] + axis[8][d] * g[5]);
      }
      for (Index entry = expansion.start[j]; entry < expansion.start[j + 1]; ++entry) {
        const double* abc = expansion.coefficients + 3 * entry;
        T* re = rows.re(expansion.column[entry]);
        T* im = rows.im(expansion.column[entry]);
        for (Index d = 0; d < size; ++d) {
          const double even = abc[0] * constant[d] + abc[2] * cosine[d];
          const double odd = abc[1] * sine[d];
          const double x = even * leadRe[d] - odd * leadIm[d];
          const double y = even * leadIm[d] + odd * leadRe[d];
          re[2 * d] += static_cast<T>(x * theta[d]);
          re[2 * d + 1] += static_cast<T>(x * phi[d]);
          im[2 * d] += static_cast<T>(y * theta[d]);
          im[2 * d + 1] += static_cast<T>(y * phi[d]);
        }
      }
    }
  });
}

template void fillRadiation(const double*, Index, const Expansion&, const double*, double, View<float>);
template void fillRadiation(const double*, Index, const Expansion&, const double*, double, View<double>);

}  // namespace dishwright
