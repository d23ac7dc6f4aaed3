import { InputError } from '../errors.ts';

/** Deflate can do no better than this. */
const MOST_RATIO = 1032;
const PIECE_BYTES = 2 ** 16;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Undefined as soon as there is more than `mostBytes`. The room that is not written to takes no memory. */
export async function gunzip(packed: Uint8Array, mostBytes: number): Promise<Uint8Array | undefined> {
  const bytes = new Uint8Array(Math.min(mostBytes, MOST_RATIO * packed.length));
  let taken = 0;
  let length = 0;
  const pieces = new ReadableStream({
    pull(controller) {
      if (taken >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(taken, taken + PIECE_BYTES));
      taken += PIECE_BYTES;
    },
  });
  try {
    for await (const piece of pieces.pipeThrough<Uint8Array>(new DecompressionStream('gzip'))) {
      if (length + piece.length > bytes.length) return undefined;
      bytes.set(piece, length);
      length += piece.length;
    }
  } catch {
    throw new InputError('the gzip data are damaged or cut short');
  }
  return bytes.subarray(0, length);
}
