/** Keys leading from the root of a study document to one field, such as `['feeds', 0, 'length']`. */
export type FieldPath = readonly (string | number)[];

/** `feeds[0].length` */
export function formatPath(path: FieldPath): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index === 0 ? key : `.${key}`)).join('');
}

export function valueAt(root: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>((node, key) => (node instanceof Object ? Reflect.get(node, key) : undefined), root);
}

/** Where a fault lies, as far as that is known. */
export interface Place {
  path?: FieldPath;
  file?: string;
  line?: number;
}

/** `file:line: path: cause`, less the parts that are not known. */
export function formatFault(cause: string, { path = [], file, line }: Place): string {
  const inFile = file && line ? `${file}:${line}` : file;
  return [inFile, formatPath(path), cause].filter(Boolean).join(': ');
}

/** A fault that the user can mend. The message is complete as it stands: it names the place and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** What is wrong, without the place. */
  override readonly cause: string;

  /** The field at fault, when the input is a study document. Otherwise empty. */
  readonly path: FieldPath;

  /** The file to mend: the study's own, or a deck, table or map that it names. */
  readonly file: string | undefined;

  /** Of `file`, counted from 1. */
  readonly line: number | undefined;

  /** `message` is for a fault that is not told as `file:line: path: cause`. */
  constructor(cause: string, where: FieldPath | Place = [], message?: string) {
    const place = 'length' in where ? { path: where } : where;
    super(message ?? formatFault(cause, place));
    this.cause = cause;
    this.path = place.path ?? [];
    this.file = place.file;
    this.line = place.line;
  }
}

/** The solver gave up on one frequency. Those that were finished before it still stand. */
export class Unsolved extends Error {}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
