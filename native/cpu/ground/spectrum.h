// The integrand of the Sommerfeld remainder: the field of a point current beside a lossy half-space, less the parts
// that have a closed form (docs/theory.md, "Ground"). Lengths are in radians of the air, and time goes as exp(+jωt).
//
// At radial wavenumber λ, γ₀ = √(λ² − 1) and γ₁ = √(λ² − ε). With ∫ for ∫₀^∞ … exp(−γ·h)·λ/γ₀ dλ, J = J(λρ) and K = J₁/λρ,
//   f_zz = ∫ λ²·gZZ·J₀,   f_ρz = ∫ λ·gRhoZ·J₁,   f_zρ = ∫ λ·gZRho·J₁,
//   f_ρρ = ∫ gRhoRho·(J₀ − K) + gPhiPhi·K,   f_φφ = ∫ gRhoRho·K + gPhiPhi·(J₀ − K).
// γ is γ₁ where both points are in the ground, and otherwise γ₀, with h less the source's depth.
#pragma once

#include <array>

#include "bessel.h"

namespace dishwright {

// The first index is the observer's.
enum Component { ZZ, RHO_Z, Z_RHO, RHO_RHO, PHI_PHI, COMPONENTS };
using Dyad = std::array<Complex, COMPONENTS>;

template <class Factor>
inline void addScaled(Dyad& sum, const Dyad& term, Factor factor) {
  for (int part = 0; part < COMPONENTS; ++part) sum[part] += term[part] * factor;
}

struct HalfSpace {
  Complex epsilon;
  Complex index;        // n = √ε
  Complex branch;       // γ₀ at λ = n
  Complex imageWeight;  // (ε − 1)/(ε + 1)

  explicit HalfSpace(Complex permittivity)
      : epsilon(permittivity.real(), -std::abs(permittivity.imag())),
        index(root(epsilon)),
        branch(root(epsilon - 1.0)),
        imageWeight(contrast(epsilon, 1.0)) {}

  // Nepers for each radian of the air.
  double loss() const { return -index.imag(); }

  // γ₁ on the proper sheet, for λ in the first quadrant.
  Complex inGround(Complex inAir) const { return root(inAir * inAir + (1.0 - epsilon)); }
};

// Both points in the air, both in the ground, or the source at `depth` and the observer in the air. On every path, h is
// the sum of the two points' distances from the surface.
struct Path {
  enum Kind { ABOVE, BELOW, ACROSS } kind;
  double depth = 0;

  // The part of h that lies in the ground.
  double underground(double h) const { return kind == BELOW ? h : depth; }
};

struct Spectrum {
  Complex gZZ, gRhoZ, gZRho, gRhoRho;  // of the TM wave
  Complex gPhiPhi;                     // of the TE wave
};

inline Spectrum spectrumOf(const HalfSpace& ground, Path path, Complex inAir, Complex inGround) {
  const Complex weighted = ground.epsilon * inAir;
  if (path.kind == Path::ACROSS) {
    const Complex passed = 2.0 * inAir * decayed(inGround * path.depth);
    const Complex direct = (1.0 - ground.imageWeight) * decayed(inAir * path.depth);
    const Complex magnetic = passed * inverse(weighted + inGround);
    const Complex fromVertical = magnetic - direct, fromHorizontal = magnetic * inGround - direct * inAir;
    return {fromVertical, fromVertical * inAir, fromHorizontal, -fromHorizontal * inAir,
            passed * inverse(inAir + inGround) - direct};
  }
  const Complex magnetic = contrast(weighted, inGround) - ground.imageWeight;
  const Complex electric = contrast(inAir, inGround) + ground.imageWeight;
  if (path.kind == Path::ABOVE) return {magnetic, magnetic * inAir, -magnetic * inAir, magnetic * inAir * inAir, electric};
  const Complex factor = -inAir * inverse(inGround);
  const Complex vertical = magnetic * factor * inverse(ground.epsilon), mixed = vertical * inGround;
  return {vertical, -mixed, mixed, mixed * inGround, electric * factor};
}

// All of the integrand but exp(−γ·h)·λ/γ₀. `wave` holds J₀ and J₁ of λρ, or what stands for them off the real axis.
template <class T>
Dyad integrandOf(const Spectrum& g, T lambda, double rho, Orders<T> wave) {
  const T k = rho > 0 ? wave.one / (lambda * rho) : T{0.5}, rest = wave.zero - k, mixed = lambda * wave.one;
  return {g.gZZ * (lambda * lambda * wave.zero), g.gRhoZ * mixed, g.gZRho * mixed, g.gRhoRho * rest + g.gPhiPhi * k,
          g.gRhoRho * k + g.gPhiPhi * rest};
}

}  // namespace dishwright
