/** Images and tables in compressed tiles, as fpack writes them (FITS Standard 4.0, §10). */
import { InputError } from '../errors.ts';
import { range } from '../math/numbers.ts';
import { fitsColumns, type FitsColumn } from './fits-columns.ts';
import { numberReader, type FitsValue, type Unit } from './fits.ts';
import { gunzip } from './gzip.ts';
import { riceDecoded } from './rice.ts';

const MOST_TILES = 200_000;
const DITHERS = 10_000;
/** SUBTRACTIVE_DITHER_2 keeps an exact zero as an integer no greater than this. */
const ZERO_CODE = -2147483646;
const TILING_KEYWORD = /^(Z[A-Z]+\d*|THEAP)$/;
const TABLE_KEYWORD = /^(TFIELDS|T(TYPE|FORM)\d+|NAXIS\d+)$/;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const product = (lengths: number[]): number => lengths.reduce((all, length) => all * length, 1);

function countIn({ header }: Unit, key: string, absent?: number): number {
  const value = Number(header.get(key) ?? absent);
  if (!Number.isInteger(value) || value < 1) throw new InputError(`${key} is missing or not a count`);
  return value;
}

function requireRoom(unit: Unit, bytes: number, mostBytes: number, tiles: number): void {
  if (bytes > mostBytes)
    throw new InputError(`it unpacks to ${Math.ceil(bytes / 1e6)} MB; the most is ${Math.floor(mostBytes / 1e6)} MB`);
  if (tiles > MOST_TILES)
    throw new InputError(`it has ${tiles} tiles; the most is ${MOST_TILES}, so run funpack first`);
  if (tiles !== unit.header.get('NAXIS2'))
    throw new InputError(`it should have ${tiles} tiles, but has ${unit.header.get('NAXIS2')}`);
}

/** The bytes that a cell of variable length points to. */
function heapBytes({ header, data }: Unit, row: number, { type, offset, bytes }: FitsColumn): Uint8Array {
  const rowBytes = Number(header.get('NAXIS1'));
  if (!'PQ'.includes(type) || bytes === 0) throw new InputError('the compressed data are not in a column of arrays');
  const read = numberReader(data, type === 'P' ? 32 : 64);
  const length = read(row * rowBytes + offset);
  const heap = Number(header.get('THEAP') ?? rowBytes * Number(header.get('NAXIS2')));
  const start = heap + read(row * rowBytes + offset + (type === 'P' ? 4 : 8));
  if (!(length >= 0 && start >= 0 && start + length <= data.byteLength))
    throw new InputError(`tile ${row + 1} lies outside the file`);
  return new Uint8Array(data.buffer, data.byteOffset + start, length);
}

/** GZIP_2 puts the first bytes of all the numbers together, then their second bytes, and so on. */
async function decoded(
  packed: Uint8Array,
  method: string,
  count: number,
  width: number,
  block = 32,
): Promise<Uint8Array> {
  if (/^RICE_(1|ONE)$/.test(method)) return riceDecoded(packed, count, width, block);
  if (!/^(GZIP_[12]|NOCOMPRESS)$/.test(method))
    throw new InputError(`it is compressed by ${method}; only Rice and gzip tiles are read, so run funpack first`);
  const bytes = method === 'NOCOMPRESS' ? packed : await gunzip(packed, count * width);
  if (bytes?.length !== count * width) throw new InputError('a tile does not unpack to the size that the header gives');
  return method === 'GZIP_2' ? bytes.map((_, at) => bytes[(at % width) * count + Math.floor(at / width)]) : bytes;
}

/** The standard's random numbers: Park and Miller's generator, from a seed of 1. */
function ditherTable(): Float32Array {
  let seed = 1;
  return new Float32Array(DITHERS).map(() => {
    seed = (16807 * seed) % 2147483647;
    return seed / 2147483647;
  });
}

function* dithersFrom(table: Float32Array, first: number): Generator<number, never> {
  for (let start = first; ; start++) yield* table.subarray(Math.floor(500 * table[start % DITHERS]));
}

/** Gives the pixels of each tile, as the image itself would hold them. */
function tileReader(unit: Unit, bits: number): (tile: number, count: number) => Promise<Uint8Array> {
  const { header, data } = unit;
  const columns = new Map(fitsColumns(unit).map((column) => [column.name, column]));
  const cell = (name: string, tile: number): number | undefined => {
    const column = columns.get(name);
    if (!column?.bits || !column.repeat) return header.has(name) ? Number(header.get(name)) : undefined;
    return numberReader(data, column.bits)(tile * Number(header.get('NAXIS1')) + column.offset);
  };
  const parameter = (name: string, absent: number): number =>
    Number(header.get(`ZVAL${range(9).find((i) => header.get(`ZNAME${i}`) === name)}`) ?? absent);
  const method = String(header.get('ZCMPTYPE'));
  const quantising = String(header.get('ZQUANTIZ'));
  const table = quantising.startsWith('SUBTRACTIVE_DITHER') ? ditherTable() : undefined;
  const width = Math.abs(bits) / 8;
  const stored = (name: string, tile: number): Uint8Array =>
    columns.has(name) ? heapBytes(unit, tile, columns.get(name)!) : new Uint8Array();

  return async (tile, count) => {
    const packed = stored('COMPRESSED_DATA', tile);
    if (packed.length === 0) return decoded(stored('GZIP_COMPRESSED_DATA', tile), 'GZIP_1', count, width);
    const scale = bits < 0 && quantising !== 'NONE' ? cell('ZSCALE', tile) : undefined;
    const plainWidth = scale === undefined ? width : 4;
    const codedWidth = method.startsWith('RICE') ? parameter('BYTEPIX', 4) : plainWidth;
    const bytes = await decoded(packed, method, count, codedWidth, parameter('BLOCKSIZE', 32));
    if (scale === undefined && codedWidth === width) return bytes;
    if (scale === undefined && codedWidth > width)
      return bytes.filter((_, at) => at % codedWidth >= codedWidth - width);
    if (scale === undefined) throw new InputError(`BYTEPIX is ${codedWidth}, but ZBITPIX is ${bits}`);
    const integerAt = numberReader(viewOf(bytes), 8 * codedWidth);
    const zero = cell('ZZERO', tile) ?? 0;
    const blank = cell('ZBLANK', tile);
    const dithers = table && dithersFrom(table, tile + countIn(unit, 'ZDITHER0', 1) - 1);
    const pixels = new DataView(new ArrayBuffer(count * width));
    for (let i = 0; i < count; i++) {
      const integer = integerAt(i * codedWidth);
      const restored = zero + scale * (dithers ? integer - dithers.next().value + 0.5 : integer);
      // What cannot be told from zero is made zero again, so that a zero-filled region stays one.
      const isZero = (integer <= ZERO_CODE && quantising.endsWith('_2')) || Math.abs(restored) <= 0.501 * scale;
      const value = integer === blank ? NaN : isZero ? 0 : restored;
      if (bits === -32) pixels.setFloat32(4 * i, value);
      else pixels.setFloat64(8 * i, value);
    }
    return new Uint8Array(pixels.buffer);
  };
}

/** The position on each axis of an index whose first axis runs fastest. */
function positionsOf(index: number, lengths: number[]): number[] {
  return lengths.map((length, axis) => Math.floor(index / product(lengths.slice(0, axis))) % length);
}

async function untiledImage(unit: Unit, mostBytes: number): Promise<Unit> {
  const bits = Number(unit.header.get('ZBITPIX'));
  if (![8, 16, 32, 64, -32, -64].includes(bits)) throw new InputError(`ZBITPIX is ${bits}, which FITS does not allow`);
  const width = Math.abs(bits) / 8;
  const lengths = range(Math.min(99, countIn(unit, 'ZNAXIS'))).map((axis) => countIn(unit, `ZNAXIS${axis + 1}`));
  const sides = lengths.map((length, axis) => countIn(unit, `ZTILE${axis + 1}`, axis === 0 ? length : 1));
  const tiles = lengths.map((length, axis) => Math.ceil(length / sides[axis]));
  requireRoom(unit, width * product(lengths), mostBytes, product(tiles));
  const image = new Uint8Array(width * product(lengths));
  const readTile = tileReader(unit, bits);
  for (let tile = 0; tile < product(tiles); tile++) {
    const corner = positionsOf(tile, tiles).map((position, axis) => position * sides[axis]);
    const shape = corner.map((start, axis) => Math.min(sides[axis], lengths[axis] - start));
    const pixels = await readTile(tile, product(shape));
    for (let first = 0; first < product(shape); first += shape[0]) {
      const at = positionsOf(first, shape).reduceRight(
        (index, step, axis) => index * lengths[axis] + corner[axis] + step,
        0,
      );
      image.set(pixels.subarray(width * first, width * (first + shape[0])), width * at);
    }
  }
  const header = new Map([...unit.header].filter(([key]) => !TILING_KEYWORD.test(key) && !TABLE_KEYWORD.test(key)));
  header.set('XTENSION', 'IMAGE').set('BITPIX', bits).set('NAXIS', lengths.length);
  lengths.forEach((length, axis) => header.set(`NAXIS${axis + 1}`, length));
  if (bits > 0 && unit.header.has('ZBLANK')) header.set('BLANK', unit.header.get('ZBLANK')!);
  return { ...unit, header, data: viewOf(image) };
}

async function untiledTable(unit: Unit, mostBytes: number): Promise<Unit> {
  const rowBytes = countIn(unit, 'ZNAXIS1');
  const rows = countIn(unit, 'ZNAXIS2');
  const tileRows = countIn(unit, 'ZTILELEN');
  requireRoom(unit, rowBytes * rows, mostBytes, Math.ceil(rows / tileRows));
  const packedColumns = fitsColumns(unit);
  const header = new Map<string, FitsValue>([...unit.header].filter(([key]) => !TILING_KEYWORD.test(key)));
  header.set('NAXIS1', rowBytes).set('NAXIS2', rows);
  for (const { number } of packedColumns) header.set(`TFORM${number}`, unit.header.get(`ZFORM${number}`) ?? '');
  const table = new Uint8Array(rowBytes * rows);
  const whole = { ...unit, header, data: viewOf(table) };
  for (const { number, bits, repeat, offset, bytes } of fitsColumns(whole)) {
    for (let first = 0; first < rows && bits && repeat > 0; first += tileRows) {
      const count = Math.min(tileRows, rows - first);
      const packed = heapBytes(unit, first / tileRows, packedColumns[number - 1]);
      const cells = await decoded(packed, String(unit.header.get(`ZCTYP${number}`)), count * repeat, bytes / repeat);
      for (let at = 0; at < cells.length; at++)
        table[(first + Math.floor(at / bytes)) * rowBytes + offset + (at % bytes)] = cells[at];
    }
  }
  return whole;
}

/** The image or table that a tiled one stands for; any other as it is. Of a table, only numbers are unpacked. */
export async function untiled(unit: Unit, mostBytes: number): Promise<Unit> {
  if (unit.header.get('ZIMAGE') === true) return untiledImage(unit, mostBytes);
  return unit.header.get('ZTABLE') === true ? untiledTable(unit, mostBytes) : unit;
}
