// Complex arithmetic for the ground. The library's quotient and root guard against overflow, at several times the cost.
#pragma once

#include <cmath>
#include <complex>

namespace dishwright {

using Complex = std::complex<double>;

constexpr double PI = 3.141592653589793;
constexpr Complex J{0, 1};

inline double squaredSize(Complex a) { return a.real() * a.real() + a.imag() * a.imag(); }
inline Complex inverse(Complex a) { return std::conj(a) * (1 / squaredSize(a)); }

// (a − b)/(a + b), the form of every reflection coefficient.
inline Complex contrast(Complex a, Complex b) { return (a - b) * inverse(a + b); }

// The root whose real part is not negative.
inline Complex root(Complex a) {
  const double larger = std::sqrt((std::sqrt(squaredSize(a)) + std::abs(a.real())) / 2);
  const double smaller = larger > 0 ? std::abs(a.imag()) / (2 * larger) : 0;
  if (a.real() >= 0) return {larger, std::copysign(smaller, a.imag())};
  return {smaller, std::copysign(larger, a.imag())};
}

// The root that continues `nearby`.
inline Complex rootNear(Complex a, Complex nearby) {
  const Complex principal = root(a);
  return (principal * std::conj(nearby)).real() < 0 ? -principal : principal;
}

// exp(−jx)
inline Complex lag(double x) { return {std::cos(x), -std::sin(x)}; }

// exp(−a)
inline Complex decayed(Complex a) {
  if (a.imag() == 0) return std::exp(-a.real());
  return a.real() == 0 ? lag(a.imag()) : std::exp(-a.real()) * lag(a.imag());
}

}  // namespace dishwright
