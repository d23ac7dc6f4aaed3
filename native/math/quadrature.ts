export interface Rule {
  nodes: number[];
  weights: number[];
}

/** Gauss–Legendre rule on [from, to], by Newton's method on the Legendre polynomial. Nodes ascend. */
export function gaussLegendre(order: number, from = -1, to = 1): Rule {
  const rule: Rule = { nodes: [], weights: [] };
  for (let i = 0; i < order; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let step = 1; Math.abs(step) > 1e-15; x -= step) {
      let lower = 1;
      let value = x;
      for (let n = 2; n <= order; n++) [lower, value] = [value, ((2 * n - 1) * x * value - (n - 1) * lower) / n];
      slope = (order * (x * value - lower)) / (x * x - 1);
      step = value / slope;
    }
    rule.nodes.push((from + to + (to - from) * x) / 2);
    rule.weights.push((to - from) / ((1 - x * x) * slope * slope));
  }
  return rule;
}
