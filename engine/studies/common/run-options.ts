import type { Kernels } from '../../../native/kernels.ts';
import type { FileFinder } from '../../context.ts';
import type { FactorCache } from '../../factor-cache.ts';
import type { ColumnRead } from '../../model/front-end/files.ts';
import type { WorkedOut } from '../../model/worked-out.ts';
import type { Checks } from '../sweep/checks.ts';
import type { Journal } from '../sweep/journal.ts';
import type { Executor } from '../sweep/task.ts';

export interface Progress {
  /** How much of the whole study is done, from 0 to 1. */
  fraction: number;
  /** Such as `74 MHz: factoring`. */
  stage: string;
}

/** What a host gives a study to run on. */
export interface RunOptions {
  kernels: Kernels;
  /** Without one, every telescope is factored afresh. */
  cache?: FactorCache;
  /** Without one, a study cannot name a file. */
  files?: FileFinder;
  journal?: Journal;
  executor?: Executor;
  /** Is looked at whenever there is progress to report. The run then rejects with its reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Fields that every result has beside those of its kind. A result is plain JSON. */
export interface ResultHeader<Kind extends string = string> {
  kind: Kind;
  /** The kernels that ran, such as `native avx512, 2 threads`. */
  backend: string;
  seconds: number;
  /** Complete sentences for the user: broken modelling guidelines, and every change of method or back end. */
  warnings: string[];
  /** Absent from a result of version 0.1.0. */
  checks?: Checks;
  /** Where the study names tables or Touchstone files: what was taken from each. */
  columnsRead?: ColumnRead[];
  /** The dimensions that the study left open; of several designs, those that they share. */
  workedOut?: WorkedOut[];
}
