// Gauss–Legendre quadrature.
#pragma once

#include <array>

#include "complex.h"

namespace dishwright {

template <int order>
class GaussRule {
 public:
  // Calls node(x, dx) for each node between `from` and `to`.
  template <class Node>
  static void over(double from, double to, Node node) {
    static const GaussRule rule;
    const double middle = (from + to) / 2, half = (to - from) / 2;
    for (int i = 0; i < order; ++i) node(middle + half * rule.nodes_[i], half * rule.weights_[i]);
  }

 private:
  // Newton's method on the Legendre polynomial.
  GaussRule() {
    for (int i = 0; i < order; ++i) {
      double x = -std::cos(PI * (i + 0.75) / (order + 0.5)), slope = 1;
      for (int step = 0; step < 8; ++step) {
        double lower = 1, value = x;
        for (int n = 2; n <= order; ++n) {
          const double higher = ((2 * n - 1) * x * value - (n - 1) * lower) / n;
          lower = value, value = higher;
        }
        slope = order * (x * value - lower) / (x * x - 1);
        x -= value / slope;
      }
      nodes_[i] = x, weights_[i] = 2 / ((1 - x * x) * slope * slope);
    }
  }

  std::array<double, order> nodes_, weights_;
};

}  // namespace dishwright
