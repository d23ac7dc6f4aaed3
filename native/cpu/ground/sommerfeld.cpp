#include "sommerfeld.h"

#include "gauss.h"
#include "medium_field.h"

namespace dishwright {
namespace {

// A piece of a source may be this long over its distance from the observer's image, or in radians of its medium.
constexpr double LONGEST_PIECE = 0.5, LONGEST_POINT = 0.12, MOST_PIECES = 32;
// Where the tables start for a wire that stands on the ground.
constexpr double LEAST_HEIGHT = 5e-7;

// The distances from the surface of the segments on one side of it, if any. `reach` is 0 for their centres alone.
std::optional<Interval> distances(const std::vector<Segment>& segments, bool isBelow, double reach) {
  std::optional<Interval> span;
  for (const Segment& segment : segments) {
    if (isBuried(segment) != isBelow) continue;
    const double centre = std::abs(segment.centre[2]), rise = reach * segment.half * std::abs(segment.direction[2]);
    const Interval own{std::max(centre - rise, LEAST_HEIGHT), std::max(centre + rise, LEAST_HEIGHT)};
    span = span ? Interval{std::min(span->least, own.least), std::max(span->most, own.most)} : own;
  }
  return span;
}

Interval operator+(Interval a, Interval b) { return {a.least + b.least, a.most + b.most}; }

}  // namespace

SommerfeldField::SommerfeldField(FreeSpace air, Complex epsilon, const std::vector<Segment>& observers,
                                 const std::vector<Segment>& sources)
    : air_(air), ground_(epsilon), radianInGround_(1 / std::abs(ground_.index)) {
  const auto seenAbove = distances(observers, false, 0), seenBelow = distances(observers, true, 0);
  const auto sentAbove = distances(sources, false, 1), sentBelow = distances(sources, true, 1);
  if (seenAbove && sentAbove) above_.emplace(ground_, Path{Path::ABOVE}, *seenAbove + *sentAbove);
  if (seenBelow && sentBelow) below_.emplace(ground_, Path{Path::BELOW}, *seenBelow + *sentBelow);
  if (seenAbove && sentBelow) upward_.emplace(ground_, *seenAbove, *sentBelow);
  if (seenBelow && sentAbove) downward_.emplace(ground_, *sentAbove, *seenBelow);
}

Dyad SommerfeldField::lookUp(double rho, double observerZ, double sourceZ, bool isSourceBuried, Gaps& gaps) {
  if ((observerZ < 0) == isSourceBuried) return (isSourceBuried ? below_ : above_)->lookUp(rho, std::abs(observerZ + sourceZ), gaps);
  if (isSourceBuried) return upward_->lookUp(rho, observerZ, -sourceZ, gaps);
  // By reciprocity the two change places, which also reverses ρ̂.
  const Dyad f = downward_->lookUp(rho, sourceZ, -observerZ, gaps);
  return {f[ZZ], -f[Z_RHO], -f[RHO_Z], f[RHO_RHO], f[PHI_PHI]};
}

// For a unit moment `along` the source from its centre.
Complex SommerfeldField::pointRemainder(const Segment& observer, const Segment& source, double along, Gaps& gaps) {
  const double *d = source.direction, *s = observer.direction;
  const double x = observer.centre[0] - source.centre[0] - along * d[0];
  const double y = observer.centre[1] - source.centre[1] - along * d[1];
  const double rho = std::sqrt(x * x + y * y), cos = rho > 0 ? x / rho : 1, sin = rho > 0 ? y / rho : 0;
  const Dyad f = lookUp(rho, observer.centre[2], source.centre[2] + along * d[2], isBuried(source), gaps);
  const double dRho = d[0] * cos + d[1] * sin, sRho = s[0] * cos + s[1] * sin;
  return s[2] * d[2] * f[ZZ] + sRho * d[2] * f[RHO_Z] + s[2] * dRho * f[Z_RHO] + sRho * dRho * f[RHO_RHO] +
         (s[0] * d[0] + s[1] * d[1] - sRho * dRho) * f[PHI_PHI];
}

Terms SommerfeldField::remainder(const Segment& observer, const Segment& source, Gaps& gaps) {
  const double x = observer.centre[0] - source.centre[0], y = observer.centre[1] - source.centre[1];
  const double height = std::abs(observer.centre[2]) + std::abs(source.centre[2]);
  const double distance = std::sqrt(x * x + y * y + height * height), half = source.half;
  const double radian = isBuried(source) ? radianInGround_ : 1;
  const bool isFar = distance > 2 * PI && (!isBuried(source) || ground_.loss() * distance > 6);
  if (isFar || 2 * half < LONGEST_POINT * std::min(radian, distance)) {
    const Complex f = pointRemainder(observer, source, 0, gaps);
    return {2 * half * f, 0.0, 2 * source.sinHalf * f};
  }
  const double nearest = std::max({distance - half, height - half * std::abs(source.direction[2]), LEAST_HEIGHT});
  const double pieces = std::min(MOST_PIECES, std::ceil(2 * half / (LONGEST_PIECE * std::min(radian, nearest))));
  Terms sum{};
  for (double piece = 0; piece < pieces; ++piece) {
    GaussRule<2>::over(half * (2 * piece / pieces - 1), half * (2 * (piece + 1) / pieces - 1), [&](double s, double ds) {
      const Complex f = ds * pointRemainder(observer, source, s, gaps);
      sum[0] += f, sum[1] += std::sin(s) * f, sum[2] += std::cos(s) * f;
    });
  }
  return sum;
}

RunTerms SommerfeldField::fields(const Segment* observers, Index count, const Segment& source, Gaps& gaps) {
  const Segment image = mirrored(source);
  const Complex weight = ground_.imageWeight;
  const Index buried = std::count_if(observers, observers + count, isBuried);
  const bool isAnyAcross = isBuried(source) ? buried < count : buried > 0;
  const RunTerms direct = isAnyAcross ? air_.fields(observers, count, source) : RunTerms{};
  const RunTerms reflected = !isBuried(source) && buried < count ? air_.fields(observers, count, image) : RunTerms{};
  RunTerms sums;
  for (Index i = 0; i < count; ++i) {
    const Segment& observer = observers[i];
    sums[i] = remainder(observer, source, gaps);
    if (isBuried(observer) != isBuried(source)) {
      addScaled(sums[i], direct[i], 1.0 - weight);
    } else if (isBuried(source)) {
      addScaled(sums[i], fieldInMedium(ground_, observer, source), 1.0);
      // The image's current is reversed, and from below so is its weight.
      addScaled(sums[i], fieldInMedium(ground_, observer, image), weight);
    } else {
      addScaled(sums[i], reflected[i], -weight);
    }
  }
  return sums;
}

}  // namespace dishwright
