/** Which member of a union in the study's JSON Schema describes a value. */
import { isRecord } from '../errors.ts';

/** What is read here of a JSON Schema. */
interface Shaped {
  type?: unknown;
  enum?: unknown[];
  properties?: Record<string, unknown>;
  anyOf?: unknown[];
  oneOf?: unknown[];
}

/** The fields that tell the members of a union apart. */
export const TAGS = ['kind', 'shape'];

export const variantsOf = <Schema extends Shaped>(schema: Schema): Schema[] =>
  (schema.oneOf ?? schema.anyOf ?? []) as Schema[];

/** 0 where it cannot describe the value. Objects that have no tag are told apart by their keys. */
function fitOf(variant: Shaped, value: unknown): number {
  if (variantsOf(variant).length > 0) return Math.max(...variantsOf(variant).map((each) => fitOf(each, value)));
  if (variant.enum) return Number(variant.enum.includes(value));
  if (variant.type === 'array') return Number(Array.isArray(value));
  if (variant.type !== 'object') return Number(value !== undefined && !(value instanceof Object));
  if (!isRecord(value)) return 0;
  const fields = (variant.properties ?? {}) as Record<string, { const?: unknown } | undefined>;
  const tag = TAGS.find((key) => fields[key]?.const !== undefined);
  if (tag) return Number(fields[tag]!.const === value[tag]);
  return Object.keys(value).some((key) => Object.hasOwn(fields, key)) ? 2 : 1;
}

/** The member that has the shape of `value`, whether or not the value is valid. */
export function variantFor<Schema extends Shaped>(schema: Schema, value: unknown): Schema | undefined {
  const fits = variantsOf(schema).map((variant) => fitOf(variant, value));
  const best = Math.max(...fits);
  return best > 0 ? variantsOf(schema)[fits.indexOf(best)] : undefined;
}
