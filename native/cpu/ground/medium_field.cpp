#include "medium_field.h"

#include "gauss.h"

namespace dishwright {
namespace {

// A wave that has lost this many nepers is rounding error.
constexpr double DECAYED = 30;

// G and H at a distance u along the source's axis from the observer.
struct Green {
  Complex g, h;

  Green(Complex index, double rhoSquared, double u) {
    const double r = std::sqrt(rhoSquared + u * u);
    g = decayed(J * index * r) / r;
    h = -(1.0 + J * index * r) * g / (r * r);
  }
};

// Halves the interval until G is smooth across it. The observer is abreast of `foot`.
template <class Node>
void integrate(double middle, double half, double longestHalf, double rhoSquared, double foot, const Node& node) {
  const bool isClose = half > 1e-12 && 25 * half * half > rhoSquared + (middle - foot) * (middle - foot);
  if (half <= longestHalf && !isClose) return GaussRule<4>::over(middle - half, middle + half, node);
  for (const double side : {-0.5, 0.5}) integrate(middle + side * half, half / 2, longestHalf, rhoSquared, foot, node);
}

}  // namespace

Terms fieldInMedium(const HalfSpace& medium, const Segment& observer, const Segment& source) {
  const double radiusSquared = observer.radius * observer.radius;
  double rSquared = radiusSquared, foot = 0, alignment = 0, across = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double offset = observer.centre[axis] - source.centre[axis];
    rSquared += offset * offset;
    foot += offset * source.direction[axis];
    across += offset * observer.direction[axis];
    alignment += source.direction[axis] * observer.direction[axis];
  }
  if (medium.loss() * (std::sqrt(rSquared) - source.half) > DECAYED) return {};
  across -= foot * alignment;
  const double rhoSquared = std::max(rSquared - foot * foot, radiusSquared);

  // For each current I, the part of the field that is ∫I·G, and the part that its charge gives, times ε.
  Terms ofCurrent{}, ofCharge{};
  integrate(0, source.half, 0.5 / std::sqrt(squaredSize(medium.index)), rhoSquared, foot, [&](double s, double ds) {
    const Green at(medium.index, rhoSquared, s - foot);
    const double sin = ds * std::sin(s), cos = ds * std::cos(s);
    const Complex along = alignment * at.g;
    ofCurrent[0] += ds * along, ofCurrent[1] += sin * along, ofCurrent[2] += cos * along;
    ofCharge[1] += across * cos * at.h - sin * along;
    ofCharge[2] -= across * sin * at.h + cos * along;
  });
  for (const double side : {-1.0, 1.0}) {
    const double u = side * source.half - foot, sin = side * source.sinHalf, cos = source.cosHalf;
    const Green at(medium.index, rhoSquared, u);
    const Complex tip = side * (alignment * u - across) * at.h, along = side * alignment * at.g;
    ofCharge[0] += tip;
    ofCharge[1] += sin * tip - cos * along;
    ofCharge[2] += cos * tip + sin * along;
  }
  addScaled(ofCurrent, ofCharge, inverse(medium.epsilon));
  return ofCurrent;
}

}  // namespace dishwright
