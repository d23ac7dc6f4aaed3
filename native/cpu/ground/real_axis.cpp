#include "real_axis.h"

#include <algorithm>

#include "gauss.h"

namespace dishwright {
namespace {

using Rule = GaussRule<6>;

// exp(−λh) is rounding error beyond this exponent.
constexpr double DECAYED = 18;
// Half-periods of the oscillating tail whose partial sums are averaged to its limit.
constexpr int TAIL_PANELS = 12;

// A place near which the integrand changes within `width`.
struct Feature {
  double at, width;
};

// Panels no wider than `widest`, which shrink toward each feature.
template <class Node>
void integrate(double from, double to, double widest, std::initializer_list<Feature> features, Node node) {
  while (from < to) {
    double width = widest;
    for (const Feature& feature : features) width = std::min(width, feature.width + std::abs(from - feature.at) / 2);
    const double next = std::min(to, from + width);
    Rule::over(from, next, node);
    from = next;
  }
}

}  // namespace

std::vector<Dyad> alongRealAxis(const HalfSpace& ground, Path path, double rho, const std::vector<double>& heights) {
  std::vector<Dyad> sums(heights.size());
  const double lowest = heights.front(), highest = heights.back();

  // `measure` is λ·dλ/γ₀.
  const auto addNode = [&](double lambda, Complex inAir, Complex measure) {
    const Complex inGround = ground.inGround(inAir), decay = path.kind == Path::BELOW ? inGround : inAir;
    Dyad terms = integrandOf(spectrumOf(ground, path, inAir, inGround), lambda, rho, besselJ(lambda * rho));
    for (Complex& term : terms) term *= measure;
    for (std::size_t row = 0; row < heights.size(); ++row) {
      const Complex exponent = decay * (heights[row] - path.depth);
      if (exponent.real() >= DECAYED) break;
      if (exponent.imag() == 0) addScaled(sums[row], terms, std::exp(-exponent.real()));
      else addScaled(sums[row], terms, decayed(exponent));
    }
  };

  // With an angle as the variable before λ = 1, and γ₀ itself beyond, the branch point there is regular.
  const Feature pole{0, std::min(0.3 / std::abs(ground.index), 1 / highest)};
  integrate(0, PI / 2, 3 / (rho + highest + 6), {pole}, [&](double angle, double step) {
    addNode(std::cos(angle), {0, std::sin(angle)}, {0, -step * std::cos(angle)});
  });
  const auto evanescent = [&](double gamma, double step) { addNode(std::sqrt(1 + gamma * gamma), gamma, step); };

  // In a lossless ground, the spectrum below the surface is infinite at the ground's own branch point.
  const double offAxis = std::abs(ground.branch.imag());
  const Feature branch{ground.branch.real(), offAxis / 2 + (path.kind == Path::BELOW ? 1e-8 : 1e-3)};
  const double halfPeriod = PI / std::max(rho, 1e-100), underground = path.underground(highest);
  const double tailStart = (offAxis * rho < DECAYED ? 1.2 * branch.at : 0) + 2 + 4 * halfPeriod;
  const double travelling = underground > 0 ? std::min(tailStart, 1.2 * branch.at) : 0;
  const double end = std::min(tailStart, travelling + DECAYED / lowest);
  if (travelling > 0) integrate(0, travelling, std::min(halfPeriod, 2 / underground), {pole, branch}, evanescent);
  integrate(travelling, end, halfPeriod, {pole, branch}, evanescent);
  if (end < tailStart) return sums;

  // Averaging neighbours again and again weights the partial sums binomially.
  std::vector<Dyad> limit(heights.size());
  double weight = std::ldexp(1.0, 1 - TAIL_PANELS);
  for (int panel = 0; panel < TAIL_PANELS; ++panel) {
    Rule::over(end + panel * halfPeriod, end + (panel + 1) * halfPeriod, evanescent);
    for (std::size_t row = 0; row < heights.size(); ++row) addScaled(limit[row], sums[row], weight);
    weight *= (TAIL_PANELS - 1.0 - panel) / (panel + 1);
  }
  return limit;
}

}  // namespace dishwright
