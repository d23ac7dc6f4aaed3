#include "reflection.h"

namespace dishwright {

// That of a bare ground with the same surface impedance; `screenedPermittivity` in native/math/fresnel.ts derives it.
Complex ReflectionField::permittivityAt(double x, double y) const {
  if (!screen_) return ground_.epsilon;
  const double solid = screen_->radials * screen_->wireRadius, distance = std::sqrt(x * x + y * y + solid * solid);
  if (distance > screen_->radius) return ground_.epsilon;
  const double reactance = std::max(distance / screen_->radials * std::log(distance / solid), 1e-12);
  const Complex index = ground_.index - J / reactance;
  return index * index;
}

RunTerms ReflectionField::fields(const Segment* observers, Index count, const Segment& source, Gaps&) {
  const Segment image = mirrored(source);
  std::array<Segment, RUN> alongPhi{};
  std::array<Complex, RUN> vertical, extra;
  for (Index i = 0; i < count; ++i) {
    const Segment& observer = observers[i];
    const double* at = observer.centre;
    const double x = at[0] - image.centre[0], y = at[1] - image.centre[1], z = at[2] - image.centre[2];
    const double rho = std::sqrt(x * x + y * y), cosine = rho > 0 ? z / std::sqrt(rho * rho + z * z) : 1;
    const Complex epsilon = permittivityAt(at[0] - x * at[2] / z, at[1] - y * at[2] / z);
    const Complex xi = root(epsilon - 1.0 + cosine * cosine);
    alongPhi[i] = observer;
    double* phi = alongPhi[i].direction;
    phi[0] = rho > 0 ? -y / rho : 0, phi[1] = rho > 0 ? x / rho : 0, phi[2] = 0;
    vertical[i] = contrast(epsilon * cosine, xi);
    extra[i] = (contrast(xi, cosine) - vertical[i]) * (observer.direction[0] * phi[0] + observer.direction[1] * phi[1]);
  }
  const RunTerms whole = air_.fields(observers, count, image), across = air_.fields(alongPhi.data(), count, image);
  RunTerms sums{};
  for (Index i = 0; i < count; ++i) {
    addScaled(sums[i], whole[i], -vertical[i]);
    addScaled(sums[i], across[i], -extra[i]);
  }
  return sums;
}

}  // namespace dishwright
