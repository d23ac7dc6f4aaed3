// Cylinder functions of orders 0 and 1, for a real or complex argument with Re x ≥ 0, to about 1e-11.
#pragma once

#include "complex.h"

namespace dishwright {

template <class T>
struct Orders {
  T zero, one;
};

// Below this Hankel's series diverges too soon; above it the power series loses more than five digits.
constexpr double ASYMPTOTIC_FROM = 13;

// P and Q of Hankel's series, H⁽²⁾ = √(2/πx)·(P − jQ)·exp(−jχ), where χ = x − π/4 − order·π/2.
template <class T>
struct HankelSeries {
  Orders<T> p{1.0, 1.0}, q{0.0, 0.0};

  explicit HankelSeries(T reciprocal) {
    Orders<T> term{1.0, 1.0};
    for (int n = 1; n < 2 * ASYMPTOTIC_FROM && squaredSize(term.one) > 1e-24; ++n) {
      const double odd = (2 * n - 1) * (2 * n - 1);
      const T step = reciprocal * ((n % 2 ? 0.125 : -0.125) / n);
      term = {term.zero * (step * -odd), term.one * (step * (4 - odd))};
      Orders<T>& sum = n % 2 ? q : p;
      sum.zero += term.zero, sum.one += term.one;
    }
  }
};

// J₀(x) and J₁(x).
template <class T>
Orders<T> besselJ(T x) {
  if (squaredSize(x) >= ASYMPTOTIC_FROM * ASYMPTOTIC_FROM) {
    const T reciprocal = 1.0 / x;
    const HankelSeries<T> series(reciprocal);
    const T size = std::sqrt(reciprocal * (2 / PI)), cos = std::cos(x - PI / 4), sin = std::sin(x - PI / 4);
    return {size * (series.p.zero * cos - series.q.zero * sin), size * (series.p.one * sin + series.q.one * cos)};
  }
  const T step = x * x * -0.25;
  Orders<T> sum{0.0, 0.0};
  T term = 1.0;
  for (int n = 1; squaredSize(term) > 1e-26; ++n) {
    const double reciprocal = 1.0 / n;
    sum.zero += term, sum.one += term * reciprocal;
    term *= step * (reciprocal * reciprocal);
  }
  return {sum.zero, sum.one * x * 0.5};
}

// ½·H⁽²⁾(x)·exp(jx), for |x| above 10 and any phase short of ±π.
inline Orders<Complex> halfHankelEnvelope(Complex x) {
  const Complex reciprocal = inverse(x);
  const HankelSeries<Complex> series(reciprocal);
  const Complex size = root(reciprocal) * (Complex{0.5, 0.5} / std::sqrt(PI));
  return {size * (series.p.zero - J * series.q.zero), size * (J * series.p.one + series.q.one)};
}

}  // namespace dishwright
