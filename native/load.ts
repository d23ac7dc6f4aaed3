/** Chooses the kernels for this process. Node only. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { addonKernels, type Addon } from './cpu/addon.ts';
import type { Kernels } from './kernels.ts';
import { memoryGauge } from './memory.ts';
import { referenceKernels } from './reference/kernels.ts';

const ADDON = join('native', 'cpu', 'build', 'Release', 'dishwright.node');

/** Each overrides the variable of the environment that is named beside it. */
export interface KernelChoice {
  /** DISHWRIGHT_KERNELS: `typescript`, or an instruction set. By default the best that this processor has. */
  kernels?: string;
  /** DISHWRIGHT_THREADS. By default every core. */
  threads?: number;
  /** DISHWRIGHT_MEMORY_GB: the memory to reckon with, in place of what is free. */
  memoryGb?: number;
  /** DISHWRIGHT_ACCURACY: the relative error of the fast sums, or zero to sum every pair. */
  accuracy?: number;
}

/** It moves an SEFD by less than 0.01 dB. */
const USUAL_ACCURACY = 1e-3;
const FINEST_ACCURACY = 2e-4;
const COARSEST_ACCURACY = 1e-2;

/** A variable of the environment holds something that cannot be used. */
export class SettingError extends Error {}

export function numberSetting(name: string, zero?: 'zero allowed'): number | undefined {
  const text = process.env[name]?.trim();
  if (!text) return undefined;
  if (Number(text) > 0 || (zero && Number(text) === 0)) return Number(text);
  throw new SettingError(`${name} is "${text}"; it must be a positive number${zero ? ' or zero' : ''}`);
}

/** DISHWRIGHT_MEMORY_GB, in bytes. */
export function memorySetting(): number | undefined {
  const gigabytes = numberSetting('DISHWRIGHT_MEMORY_GB');
  return gigabytes && 1e9 * gigabytes;
}

/** This file runs both from source and from a bundle, at different depths in the package. DISHWRIGHT_ADDON names another build. */
export function loadAddon(): Addon {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  const file = process.env.DISHWRIGHT_ADDON ?? join(folder, ADDON);
  if (!existsSync(file)) throw new Error('the addon is not built; install a C++ compiler and run "npm run build"');
  return createRequire(import.meta.url)(file) as Addon;
}

export function loadKernels(choice: KernelChoice = {}): Kernels {
  const wanted = choice.kernels ?? process.env.DISHWRIGHT_KERNELS;
  const threads = Math.ceil(choice.threads ?? numberSetting('DISHWRIGHT_THREADS') ?? availableParallelism());
  const setBytes = choice.memoryGb === undefined ? memorySetting() : 1e9 * choice.memoryGb;
  const accuracy = choice.accuracy ?? numberSetting('DISHWRIGHT_ACCURACY', 'zero allowed') ?? USUAL_ACCURACY;
  if (accuracy !== 0 && !(accuracy >= FINEST_ACCURACY && accuracy <= COARSEST_ACCURACY)) {
    const allowed = `from ${FINEST_ACCURACY} to ${COARSEST_ACCURACY}, or 0 to sum every pair`;
    throw new SettingError(`DISHWRIGHT_ACCURACY is ${accuracy}; it must be ${allowed}`);
  }
  const measure = memoryGauge();
  const availableBytes = (): number => setBytes ?? measure().freeBytes;
  const fallBack = (reason: string): Kernels => ({
    ...referenceKernels(availableBytes),
    notice: `Running on the plain TypeScript kernels, which are about a hundred times slower: ${reason}.`,
  });
  if (wanted === 'typescript') return fallBack('DISHWRIGHT_KERNELS asks for them');

  let addon: Addon;
  try {
    addon = loadAddon();
  } catch (error) {
    return fallBack((error as Error).message);
  }
  const offered = addon.instructionSets();
  if (wanted && !offered.includes(wanted)) {
    throw new SettingError(`DISHWRIGHT_KERNELS is "${wanted}"; this machine has ${offered.join(', ')} and typescript`);
  }
  return addonKernels(addon, wanted || offered[0], threads, availableBytes, accuracy);
}
