/** Reads the study's JSON Schema: which control a field gets, and what a new value of it starts as. */
import type { z } from 'zod';
import { variantFor, variantsOf } from '../../engine/formats/schema-variants.ts';
import { capitalised } from '../../engine/report/words.ts';
import { valueAt } from './paths.ts';

export type Schema = z.core.JSONSchema.JSONSchema;

/**
 * - `text`: a quantity, string or number, or a list of them on one line
 * - `kinds`: objects told apart by their `kind`
 * - `part`: true, false, or an object of dimensions
 * - `mesh`: the name of a mesh file, whose content is the `text` beside it
 * - `parameter`: the path of one of the model's fields, or of several
 * - `forms`: any other union, such as a named place or three coordinates
 */
export type Control =
  'text' | 'flag' | 'choice' | 'tuple' | 'list' | 'object' | 'kinds' | 'part' | 'forms' | 'file' | 'mesh' | 'parameter';

export { variantFor, variantsOf };

export function propertiesOf(schema: Schema): Record<string, Schema> {
  return (schema.properties ?? {}) as Record<string, Schema>;
}

export function itemOf(schema: Schema): Schema {
  return (schema.items ?? {}) as Schema;
}

export function tupleItemsOf(schema: Schema): Schema[] {
  return (schema.prefixItems ?? []) as Schema[];
}

export function kindOf(variant: Schema): string | undefined {
  return propertiesOf(variant).kind?.const as string | undefined;
}

export function controlOf(schema: Schema): Control {
  if (schema.extensions) return schema.type === 'string' ? 'mesh' : 'file';
  const variants = variantsOf(schema);
  if (schema.namesField || variants[0]?.namesField) return 'parameter';
  if (variants.length > 0) {
    if (variants.every(kindOf)) return 'kinds';
    return variants.map(({ type }) => type).join() === 'boolean,object' ? 'part' : 'forms';
  }
  if (schema.enum) return 'choice';
  if (schema.prefixItems) return 'tuple';
  if (schema.type === 'array') {
    const item = itemOf(schema);
    return item.type !== 'array' && ['text', 'choice'].includes(controlOf(item)) ? 'text' : 'list';
  }
  if (schema.type === 'object') return 'object';
  return schema.type === 'boolean' ? 'flag' : 'text';
}

/** `image-of-focus` and `wireRadius` as `Image of focus` and `Wire radius`. */
export function humanize(key: string): string {
  return capitalised(key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replaceAll('-', ' '));
}

/** The schema's example or default, or failing those a value of the right shape to fill in. */
export function startingValue(schema: Schema): unknown {
  const given = schema.examples?.[0] ?? schema.default ?? schema.const ?? schema.enum?.[0];
  if (given !== undefined) return given;
  if (controlOf(schema) === 'file') return { file: '' };
  const [firstVariant] = variantsOf(schema);
  if (firstVariant) return startingValue(firstVariant);
  if (schema.prefixItems) return tupleItemsOf(schema).map((item) => (item.dimension === 'length' ? '0 m' : ''));
  if (schema.type === 'array') return [];
  if (schema.type === 'object') {
    return Object.fromEntries((schema.required ?? []).map((key) => [key, startingValue(propertiesOf(schema)[key])]));
  }
  return schema.type === 'boolean' ? false : undefined;
}

/**
 * A new value of kind `to`. A field with the same key and schema in both kinds is as `value` has it, even where that
 * leaves it out: an example's `length` must not come in beside a `resonantAt`.
 */
export function convertKind(value: unknown, from: Schema | undefined, to: Schema): unknown {
  const before = propertiesOf(from ?? {});
  const shared = Object.entries(propertiesOf(to))
    .filter(([key, field]) => JSON.stringify(field) === JSON.stringify(before[key]))
    .map(([key]): [string, unknown] => [key, valueAt(value, [key])])
    .filter(([key, kept]) => kept !== undefined || !to.required?.includes(key));
  const merged = { ...(startingValue(to) as object), ...Object.fromEntries(shared) };
  return Object.fromEntries(Object.entries(merged).filter(([, each]) => each !== undefined));
}
