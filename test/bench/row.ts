// A benchmark reports ratios to a peer measured in the same run, since times alone differ from machine to machine.

export interface Row {
  what: string;
  /** With its unit, such as `4.61 s` or `702 MB`. */
  measured: string;
  /** What it is compared with, with that measurement. */
  peer: string;
  /** Ours over the peer's. */
  ratio: number;
  /** The largest ratio that meets the target, where there is one. */
  target?: number;
}

export interface Bench {
  /** An empty folder, removed afterwards. */
  folder: string;
  /** Seconds of OpenBLAS's zgetrf at N = 8,911, measured when first asked for. */
  unitSeconds(): number;
}

export interface Benchmark {
  /** Selects it on the command line: `npm run bench -- NAME`. */
  name: string;
  /** Takes several minutes, and is left out by `--quick`. */
  isSlow?: boolean;
  run(bench: Bench): Promise<Row[]>;
}

export async function secondsOf(action: () => unknown) {
  const started = performance.now();
  await action();
  return (performance.now() - started) / 1000;
}

export const seconds = (value: number) => `${value < 1000 ? value.toPrecision(3) : Math.round(value)} s`;
export const megabytes = (bytes: number) => `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;

export function inUnits({ unitSeconds }: Bench, what: string, taken: number, target?: number): Row {
  return {
    what,
    measured: seconds(taken),
    peer: `U = ${seconds(unitSeconds())}`,
    ratio: taken / unitSeconds(),
    target,
  };
}
