/** Measured values against frequency, angle or time, from a CSV or Touchstone file. */
import { readCsv } from './csv.ts';
import type { Measured } from './measurement/column.ts';
import { measuredNetwork } from './measurement/network-columns.ts';
import { measuredTable } from './measurement/table.ts';
import { isTouchstone } from './touchstone/header.ts';
import { readNetwork } from './touchstone/read.ts';

export type { Measured };

export function readMeasured(text: string, fileName: string): Measured {
  return isTouchstone(text, fileName)
    ? measuredNetwork(readNetwork(text, fileName))
    : measuredTable(readCsv(text, fileName), fileName);
}
