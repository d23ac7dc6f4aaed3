import { InputError } from '../errors.ts';

/** By the bytes of an integer: the bits of a block's code, and the code of a block that is not compressed. */
const CODES: Record<number, { bits: number; verbatim: number } | undefined> = {
  1: { bits: 3, verbatim: 7 },
  2: { bits: 4, verbatim: 15 },
  4: { bits: 5, verbatim: 26 },
};

/**
 * Big-endian integers of `width` bytes, from FITS's RICE_1. The first comes whole. Each difference from the last is
 * folded to 0, −1, 1, −2, …, and has its high bits in unary and its low bits in binary, as many as its block's code says.
 */
export function riceDecoded(packed: Uint8Array, count: number, width: number, blockSize: number): Uint8Array {
  const codes = CODES[width];
  if (!codes || !(blockSize >= 1))
    throw new InputError(`Rice coding of ${width}-byte integers in blocks of ${blockSize} is not defined`);
  let position = 0;
  const read = (bits: number): number => {
    if (position + bits > 8 * packed.length) throw new InputError('a Rice-coded tile is cut short');
    let value = 0;
    for (const end = position + bits; position < end; position++)
      value = (value << 1) | ((packed[position >>> 3] >> (7 - (position & 7))) & 1);
    return value;
  };
  const difference = (code: number): number => {
    if (code === 0) return 0;
    let high = 0;
    while (code !== codes.verbatim && read(1) === 0) high++;
    const folded = code === codes.verbatim ? read(8 * width) : (high << (code - 1)) | read(code - 1);
    return folded & 1 ? ~(folded >>> 1) : folded >>> 1;
  };
  const bytes = new Uint8Array(count * width);
  let value = read(8 * width);
  let code = 0;
  for (let i = 0; i < count; i++) {
    if (i % blockSize === 0) code = read(codes.bits);
    value = (value + difference(code)) | 0;
    for (let byte = 0; byte < width; byte++) bytes[i * width + byte] = value >> (8 * (width - 1 - byte));
  }
  return bytes;
}
