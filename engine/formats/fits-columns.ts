/** The columns of a FITS binary table. */
import { InputError } from '../errors.ts';
import type { Unit } from './fits.ts';

export interface FitsColumn {
  /** From 1, as in its keywords. */
  number: number;
  /** In upper case; its number if it has none. */
  name: string;
  /** The letter of its TFORM. */
  type: string;
  /** Values in each row. */
  repeat: number;
  /** Where it starts in a row, and what it takes of one. */
  offset: number;
  bytes: number;
  /** As BITPIX gives it; undefined unless it holds real numbers. */
  bits?: number;
}

const NUMBER_BITS: Record<string, number | undefined> = { B: 8, I: 16, J: 32, K: 64, E: -32, D: -64 };
const OTHER_BITS: Record<string, number | undefined> = { X: 1, L: 8, A: 8, C: 64, M: 128, P: 64, Q: 128 };

export function fitsColumns({ header, data }: Unit): FitsColumn[] {
  const columns: FitsColumn[] = [];
  let offset = 0;
  for (let number = 1; number <= Number(header.get('TFIELDS')); number++) {
    const form = header.get(`TFORM${number}`);
    const [, count, type] = /^(\d*)(.?)/.exec(String(form ?? '').toUpperCase())!;
    const width = NUMBER_BITS[type] ?? OTHER_BITS[type];
    if (!width) throw new InputError(`TFORM${number} is ${form ?? 'missing'}, which FITS does not allow`);
    const repeat = Number(count || 1);
    const bytes = Math.ceil((repeat * Math.abs(width)) / 8);
    const name = String(header.get(`TTYPE${number}`) || number).toUpperCase();
    columns.push({ number, name, type, repeat, offset, bytes, bits: NUMBER_BITS[type] });
    offset += bytes;
  }
  if (offset !== header.get('NAXIS1') || !(offset * Number(header.get('NAXIS2')) <= data.byteLength))
    throw new InputError(`the table's columns take ${offset} bytes a row, but NAXIS1 is ${header.get('NAXIS1')}`);
  return columns;
}
