import { releaseMemo } from '../context.ts';
import { NO_CACHE } from '../factor-cache.ts';
import type { ResultHeader, RunOptions } from './common/run-options.ts';
import { CheckRecord } from './sweep/checks.ts';
import type { SweepContext } from './sweep/sweep.ts';

/** Runs a computation, and heads its result with the back end, the time taken, the warnings and the checks. */
export async function recordedRun<Kind extends string, Body>(
  kind: Kind,
  { kernels, cache = NO_CACHE, files, journal, executor, signal, onProgress }: RunOptions,
  compute: (context: SweepContext) => Promise<Body>,
): Promise<ResultHeader<Kind> & Body> {
  const started = Date.now();
  const warnings = new Set<string>();
  const record = new CheckRecord();
  const headed = <Found>(body: Found): ResultHeader<Kind> & Found => ({
    kind,
    backend: kernels.name,
    seconds: (Date.now() - started) / 1000,
    warnings: [...(kernels.notice ? [kernels.notice] : []), ...warnings, ...record.warnings],
    checks: record.checks,
    ...body,
  });
  const memo = new Map<string, unknown>();
  return headed(
    await compute({
      kernels,
      cache,
      files,
      executor,
      memo,
      journal: journal && { ...journal, bestSoFar: (body) => journal.bestSoFar(headed(body)) },
      warn: (message) => warnings.add(message),
      report: (check) => record.add(check),
      progress(fraction, stage) {
        signal?.throwIfAborted();
        onProgress?.({ fraction, stage });
      },
    }).finally(() => releaseMemo(memo)),
  );
}
