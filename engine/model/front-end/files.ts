/** The files that a receiver or a study names, each read once, and the account of what was taken from them. */
import type { ColumnUse, DeviceFile } from '../../formats/devices/device-file.ts';
import { readAmplifier, readImpedance } from '../../formats/devices/tables.ts';
import { readTwoPort } from '../../formats/devices/two-port.ts';
import { readerOf, type TextFile } from '../text-file.ts';

/** A study may use a file for each of its feeds or cases at every frequency. */
const MOST_REMEMBERED = 64;

/** By the key under which a study names such a file. */
const READERS = {
  measured: readerOf(readImpedance),
  amplifier: readerOf(readAmplifier, MOST_REMEMBERED),
  network: readerOf(readTwoPort, MOST_REMEMBERED),
};

type ValueOf<Key extends keyof typeof READERS> = ReturnType<(typeof READERS)[Key]>['value'];

export const impedanceIn = (file: TextFile): ValueOf<'measured'> => READERS.measured(file).value;
export const amplifierIn = (file: TextFile): ValueOf<'amplifier'> => READERS.amplifier(file).value;
export const twoPortIn = (file: TextFile): ValueOf<'network'> => READERS.network(file).value;

export interface ColumnRead extends ColumnUse {
  file: string;
}

function filesIn(value: unknown, key = ''): (DeviceFile<unknown> & { file: string })[] {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((each) => filesIn(each, key));
  if (!('file' in value)) return Object.entries(value).flatMap(([inner, each]) => filesIn(each, inner));
  const named = value as TextFile;
  return Object.hasOwn(READERS, key) ? [{ ...READERS[key as keyof typeof READERS](named), file: named.file }] : [];
}

/** Of the files in any part of a checked study, wherever it names them. */
export function accountOfFiles(part: unknown): { columns: ColumnRead[]; warnings: string[] } {
  const files = [...new Map(filesIn(part).map((each) => [each.used, each])).values()];
  return {
    columns: files.flatMap(({ file, used }) => used.map((use) => ({ file, ...use }))),
    warnings: files.flatMap(({ file, notes }) => notes.map((note) => `${file}: ${note}`)),
  };
}
