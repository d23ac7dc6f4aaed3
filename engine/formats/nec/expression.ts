/** The arithmetic of 4nec2's SY cards. Names are in any letter case, and angles in degrees. */
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { DEGREE } from '../../math/numbers.ts';

/** By lower-case name. */
export type Symbols = Pick<ReadonlyMap<string, number>, 'get' | 'has' | 'size'>;

export const UNIT_SUFFIXES: Symbols = new Map(
  Object.entries({
    m: 1,
    cm: 0.01,
    mm: 0.001,
    in: 0.0254,
    ft: 0.3048,
    pf: 1e-12,
    nf: 1e-9,
    uf: 1e-6,
    nh: 1e-9,
    uh: 1e-6,
    mh: 1e-3,
  }),
);

const FUNCTIONS = new Map<string, (...values: number[]) => number>(
  Object.entries({
    sin: (x: number) => Math.sin(x * DEGREE),
    cos: (x: number) => Math.cos(x * DEGREE),
    tan: (x: number) => Math.tan(x * DEGREE),
    atn: (x: number) => Math.atan(x) / DEGREE,
    atan: (x: number) => Math.atan(x) / DEGREE,
    asin: (x: number) => Math.asin(x) / DEGREE,
    acos: (x: number) => Math.acos(x) / DEGREE,
    sqr: Math.sqrt,
    sqrt: Math.sqrt,
    exp: Math.exp,
    log: Math.log,
    log10: Math.log10,
    abs: Math.abs,
    sgn: Math.sign,
    int: Math.round,
    fix: Math.trunc,
    min: Math.min,
    max: Math.max,
    mod: (a: number, b: number) => a % b,
  }),
);

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?|#\d+|[a-z_]\w*|\S/g;

/** Of American Wire Gauge `digits`, in metres. 00 is one size above 0. */
function gaugeRadius(digits: string): number {
  const gauge = Number(digits) === 0 ? 1 - digits.length : Number(digits);
  return (0.000127 / 2) * 92 ** ((36 - gauge) / 39);
}

/** Throws an InputError whose message follows the field's name and text. */
export function evaluate(text: string, symbols: Symbols): number {
  const tokens = text.toLowerCase().match(TOKEN) ?? ([] as string[]);
  let at = 0;
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;
  const unexpected = (): InputError =>
    new InputError(
      at < tokens.length ? `is not a number or expression: "${tokens[at]}" is out of place` : 'ends too soon',
    );

  function bracketed(depth: number): number[] {
    const values = [sum(depth + 1)];
    while (takes(',')) values.push(sum(depth + 1));
    if (!takes(')')) throw unexpected();
    return values;
  }

  function named(name: string, depth: number): number {
    if (takes('(')) {
      const apply = FUNCTIONS.get(name);
      if (!apply) throw new InputError(`calls "${name}", which is not a function`);
      const values = bracketed(depth);
      if (values.length !== apply.length)
        throw new InputError(`gives "${name}" ${values.length} values; it takes ${apply.length}`);
      return apply(...values);
    }
    const value = symbols.get(name) ?? (name === 'pi' ? Math.PI : UNIT_SUFFIXES.get(name));
    if (value === undefined) throw new InputError(`is not a number, and no SY card defines "${name}"`);
    return value;
  }

  function atom(depth: number): number {
    if (takes('(')) {
      const value = sum(depth + 1);
      if (!takes(')')) throw unexpected();
      return value;
    }
    const token = tokens[at] ?? '';
    if (!/^(\w|[.#]\d)/.test(token)) throw unexpected();
    at++;
    if (token[0] === '#') return gaugeRadius(token.slice(1));
    if (/^[a-z_]/.test(token)) return named(token, depth);
    const unit = UNIT_SUFFIXES.get(tokens[at]);
    if (unit) at++;
    return Number(token.replace('d', 'e')) * (unit ?? 1);
  }

  function signed(depth: number): number {
    if (depth > LIMITS.expressionDepth) throw new InputError(`is nested more than ${LIMITS.expressionDepth} deep`);
    if (takes('-')) return -signed(depth + 1);
    if (takes('+')) return signed(depth + 1);
    const base = atom(depth);
    return takes('^') ? base ** signed(depth + 1) : base;
  }

  function product(depth: number): number {
    for (let value = signed(depth); ;) {
      if (takes('*')) value *= signed(depth);
      else if (takes('/')) value /= signed(depth);
      else return value;
    }
  }

  function sum(depth: number): number {
    for (let value = product(depth); ;) {
      if (takes('+')) value += product(depth);
      else if (takes('-')) value -= product(depth);
      else return value;
    }
  }

  const value = sum(0);
  if (at < tokens.length) throw unexpected();
  if (!Number.isFinite(value)) throw new InputError('has no finite value');
  return value;
}
