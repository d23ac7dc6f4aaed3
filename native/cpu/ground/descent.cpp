#include "descent.h"

#include "gauss.h"

namespace dishwright {
namespace {

using Rule = GaussRule<8>;

// A ground wave can be 1e-6 of the direct wave that the remainder cancels, so the paths run on to this exponent.
constexpr double DECAYED = 25;
// Nearer than this many radians, the real axis costs less.
constexpr double LEAST_DISTANCE = 50;
// Beyond ρ²/R of this, J(λρ) grows too much off the real axis; short of it, λρ is too small for Hankel's series.
constexpr double STEEP = 16;
// For a good conductor the pole lies on the path of steepest descent, so the path is turned from it by this angle.
constexpr double TILT = PI / 12;
constexpr int PANELS = 8;

struct Ray {
  const HalfSpace& ground;
  Path path;
  double rho, underground, z, distance;

  Ray(const HalfSpace& halfSpace, Path way, double across, double h)
      : ground(halfSpace), path(way), rho(across), underground(way.underground(h)), z(h - underground),
        distance(std::hypot(rho, z)) {}

  bool isSteep() const { return rho * rho <= STEEP * distance; }

  // The exponent of exp(−jλρ − γ₀z) at λ = n, less that at the saddle point. `sheet` is the sign of γ₀ there.
  Complex branchExponent(double sheet) const { return sheet * ground.branch * z + J * (ground.index * rho - distance); }

  // All of the integrand but exp(−γ₀z)·λ/γ₀.
  Dyad integrand(Complex lambda, Complex inAir, Complex inGround, Orders<Complex> wave) const {
    Dyad terms = integrandOf(spectrumOf(ground, path, inAir, inGround), lambda, rho, wave);
    if (path.kind != Path::BELOW) return terms;
    const Complex descent = decayed(inGround * underground);
    for (Complex& term : terms) term *= descent;
    return terms;
  }
};

// Near the vertical: γ₀ = j + u², so that exp(−γ₀z) is a Gaussian in u. λ stays in the first quadrant, which has no
// singularity, and J(λρ) grows no faster than exp(ρu).
Dyad steepWave(const Ray& ray) {
  const double reach = (ray.rho + std::sqrt(ray.rho * ray.rho + 4 * DECAYED * ray.z)) / (2 * ray.z);
  const int panels = PANELS + static_cast<int>(ray.rho * reach / 4);
  const Complex phase = lag(ray.z);
  Dyad sum{};
  for (int panel = 0; panel < panels; ++panel) {
    Rule::over(reach * panel / panels, reach * (panel + 1) / panels, [&](double u, double du) {
      const Complex inAir{u * u, 1}, lambda = u * root({u * u, 2});
      const Dyad terms = ray.integrand(lambda, inAir, ray.ground.inGround(inAir), besselJ(lambda * ray.rho));
      addScaled(sum, terms, phase * (2 * u * du * std::exp(-u * u * ray.z)));
    });
  }
  return sum;
}

// Halves a panel until the pole is far enough from it for the rule to give eleven digits.
template <class Node>
void integratePast(Complex pole, double from, double to, const Node& node) {
  const double middle = (from + to) / 2;
  if (std::abs(pole - middle) > 1.3 * (to - from) || to - from < 1e-9) return Rule::over(from, to, node);
  integratePast(pole, from, middle, node);
  integratePast(pole, middle, to, node);
}

// The reflected wave with Norton's surface wave. J becomes ½H⁽²⁾ over the whole λ axis. With λ = sin w and
// q = sin((w − θ)/2), exp(−jλρ − γ₀z) is exp(−jR)·exp(2jRq²), and the path is a straight line through q = 0. The pole,
// at cos w = −1/√(ε + 1), stays on its own side of it.
Dyad saddleWave(const Ray& ray) {
  const double sin = ray.rho / ray.distance, cos = ray.z / ray.distance;
  const Complex direction = lag(-PI / 4 - TILT) / std::sqrt(2 * ray.distance);
  const Complex poleAngle = std::asin(inverse(root(ray.ground.epsilon + 1.0))) + std::atan2(cos, sin);
  const Complex pole = std::sin(poleAngle / 2.0) * inverse(direction);
  const Complex atSaddle = J * root(ray.ground.epsilon - sin * sin), phase = lag(ray.distance);
  Dyad sum{};
  const auto node = [&](double x, double dx) {
    const Complex q = x * direction, cosHalf = root(1.0 - q * q);
    const Complex cosTurn = 1.0 - 2.0 * q * q, sinTurn = 2.0 * q * cosHalf;
    const Complex lambda = sin * cosTurn + cos * sinTurn, inAir = J * (cos * cosTurn - sin * sinTurn);
    const Complex inGround = rootNear(lambda * lambda - ray.ground.epsilon, atSaddle);
    const Complex measure = -J * lambda * (2 * dx) * direction * inverse(cosHalf);
    addScaled(sum, ray.integrand(lambda, inAir, inGround, halfHankelEnvelope(lambda * ray.rho)),
              measure * phase * decayed(-2 * ray.distance * J * q * q));
  };
  const double width = 2 * std::sqrt(DECAYED / std::cos(2 * TILT)) / PANELS;
  for (int panel = -PANELS / 2; panel < PANELS / 2; ++panel) integratePast(pole, panel * width, (panel + 1) * width, node);
  return sum;
}

// The lateral wave, which travels in the ground: the jump of the integrand across a cut from λ = n, laid so that
// exp(−jλρ − γ₀z) falls along it as exp(−u²).
void addLateralWave(const Ray& ray, Dyad& sum) {
  const HalfSpace& ground = ray.ground;
  const Complex direction = inverse(J * ray.rho + ray.z * ground.index * inverse(ground.branch));
  const auto node = [&](double u, double du) {
    const Complex lambda = ground.index + u * u * direction;
    const Complex inAir = rootNear(lambda * lambda - 1.0, ground.branch);
    const Complex inGround = u * root(direction) * root(lambda + ground.index);
    const Orders<Complex> wave = halfHankelEnvelope(lambda * ray.rho);
    const Complex factor = lambda * (2 * u * du) * direction * inverse(inAir) * decayed(J * lambda * ray.rho + inAir * ray.z);
    addScaled(sum, ray.integrand(lambda, inAir, inGround, wave), factor);
    addScaled(sum, ray.integrand(lambda, inAir, -inGround, wave), -factor);
  };
  const double width = 2 * std::sqrt(DECAYED) / PANELS;
  for (int panel = 0; panel < PANELS / 2; ++panel) Rule::over(panel * width, (panel + 1) * width, node);
}

}  // namespace

bool canDescend(const HalfSpace& ground, Path path, double rho, double h) {
  const Ray ray(ground, path, rho, h);
  // The paths take no account of the way through the ground, whose factor must vary slowly along them.
  const bool isShallow = ray.underground * ray.underground * std::abs(ground.index) < ray.distance;
  if (ray.distance < LEAST_DISTANCE || !isShallow || ground.epsilon.real() < 1) return false;
  // In a ground much like air, the branch point lies within the saddle's reach.
  return ray.isSteep() || (std::abs(ray.branchExponent(1)) > 2 * DECAYED && std::abs(ray.branchExponent(-1)) > 2 * DECAYED);
}

Dyad alongDescent(const HalfSpace& ground, Path path, double rho, double h) {
  const Ray ray(ground, path, rho, h);
  if (ray.isSteep()) return steepWave(ray);
  Dyad sum = saddleWave(ray);
  const Complex exponent = ray.branchExponent(1);
  const bool isCutCrossed = exponent.imag() > 0;
  if (isCutCrossed && exponent.real() < DECAYED + ground.loss() * ray.underground) addLateralWave(ray, sum);
  return sum;
}

}  // namespace dishwright
