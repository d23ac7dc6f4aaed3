import { isRecord, valueAt, type FieldPath } from '../../engine/errors.ts';

export { isRecord, valueAt };

export function startsWith(path: FieldPath, prefix: FieldPath): boolean {
  return prefix.every((key, index) => path[index] === key);
}

/** A copy of `root` with `value` at `path`. Containers are made as needed, and `undefined` removes a key. */
export function withValueAt(root: unknown, path: FieldPath, value: unknown): unknown {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  const child = withValueAt(valueAt(root, [key]), rest, value);
  if (typeof key === 'number') return Object.assign(Array.isArray(root) ? [...root] : [], { [key]: child });
  const copy = { ...(isRecord(root) ? root : {}), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}
