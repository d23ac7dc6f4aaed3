/** A checked study's values under the titles that the form gives them, with their units. */
import { formatPath, isRecord, type FieldPath } from '../../engine/errors.ts';
import { METRES_PER_UNIT } from '../../engine/formats/mesh/facets.ts';
import { TAGS, variantFor } from '../../engine/formats/schema-variants.ts';
import type { Complex } from '../../engine/math/complex.ts';
import { fieldName, methodName } from '../../engine/report/names.ts';
import {
  capitalised,
  counted,
  listed,
  lowered,
  mhz,
  ohms,
  quantityText,
  rounded,
  withUnit,
} from '../../engine/report/words.ts';

/** What is read here of a JSON Schema. */
export interface Schema {
  title?: string;
  type?: string;
  dimension?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  items?: Schema;
  prefixItems?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

export interface InputValue {
  path: FieldPath;
  label: string;
  text: string;
  hasDefault: boolean;
}

const KEYWORDS = new Map([
  ['focus', 'At the prime focus'],
  ['image-of-focus', 'At the image of the prime focus'],
  ['cane', 'Uniform, after Cane (1979)'],
  ['auto', 'Chosen automatically'],
  ['galactic-centre', 'Galactic centre'],
  ['north-galactic-pole', 'North Galactic pole'],
  ['feedAssembly', 'Feed assembly'],
  ['supportWires', 'Support wires'],
  ...Object.keys(METRES_PER_UNIT).map((unit) => [unit, unit] as const),
  ...['vla', 'gmrt', 'wsrt', 'gbt'].map((site) => [site, site.toUpperCase()] as const),
]);

/** `cyg-a` as `Cyg A`. */
function keywordText(keyword: string): string {
  if (Object.hasOwn(METRES_PER_UNIT, keyword)) return keyword;
  return capitalised(methodName(keyword).replace(/^([a-z]+)-a$/, '$1 A'));
}

export function pointText(point: readonly number[]): string {
  return withUnit(`(${point.map((metres) => rounded(Number(metres.toFixed(4)), 6)).join(', ')})`, 'm');
}

function frequenciesText(hertz: number[]): string {
  const steps = new Set(hertz.slice(1).map((each, i) => mhz((each - hertz[i]) / 1e6)));
  if (hertz.length < 4 || steps.size > 1) return withUnit(listed(hertz.map((each) => rounded(each / 1e6, 7))), 'MHz');
  return `${mhz(hertz[0] / 1e6)} to ${mhz(hertz[hertz.length - 1] / 1e6)} in steps of ${[...steps][0]}`;
}

/** Of a union, the member that describes `value`. */
export function branchOf(schema: Schema, value: unknown): Schema {
  const member = variantFor(schema, value);
  return member ? branchOf(member, value) : schema;
}

/** Undefined for a value that has fields of its own. */
function textOf(union: Schema, value: unknown, key?: string | number): string | undefined {
  const schema = branchOf(union, value);
  if (typeof value === 'number') return quantityText(value, schema.dimension);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return schema.enum ? (KEYWORDS.get(value) ?? keywordText(value)) : value;
  if (isRecord(value)) {
    if (typeof value.text === 'string')
      return `${value.file}, ${counted(value.text.trimEnd().split('\n').length, 'line')}`;
    return 're' in value ? ohms([(value as unknown as Complex).re, (value as unknown as Complex).im]) : undefined;
  }
  if (!Array.isArray(value)) return undefined;
  if (value.length === 0) return 'None';
  if (key === 'parameter')
    return listed((Array.isArray(value[0]) ? value : [value]).map((path) => fieldName(formatPath(path))));
  if (schema.prefixItems?.[0].dimension === 'length') return pointText(value);
  if (schema.prefixItems?.[0].dimension) return value.map((item) => textOf(schema.prefixItems![0], item)).join(', ');
  if ((schema.items ?? schema.prefixItems?.[0])?.prefixItems?.[0].dimension === 'length')
    return value.map(pointText).join('; ');
  if (key === 'frequencies' || schema.items?.dimension === 'frequency') return frequenciesText(value);
  if (value.some(Array.isArray)) return undefined;
  const texts = value.map((item) => textOf(schema.items ?? {}, item));
  return texts.includes(undefined) ? undefined : texts.join(', ');
}

/** Every value at and below `path`. `titles` are those of the fields that lead to it. */
export function inputValues(union: Schema, value: unknown, path: FieldPath, titles: string[] = []): InputValue[] {
  if (value === undefined || value === null) return [];
  const schema = branchOf(union, value);
  const entry = (text: string, words = titles): InputValue => ({
    path,
    label: words.map((word, i) => (i > 0 ? lowered(word) : word)).join(': '),
    text,
    hasDefault: union.default !== undefined,
  });
  const text = textOf(union, value, path.at(-1));
  if (text !== undefined) return [entry(text)];
  if (Array.isArray(value)) {
    const noun = schema.items?.title ?? (titles.at(-1) ?? 'No.').replace(/s$/, '');
    return value.flatMap((item, i) =>
      inputValues(schema.items ?? {}, item, [...path, i], [...titles.slice(0, -1), `${noun} ${i + 1}`]),
    );
  }
  return Object.entries(schema.properties ?? {}).flatMap(([key, field]) =>
    TAGS.includes(key) && field.const !== undefined
      ? [{ ...entry(schema.title ?? String(field.const), [...titles, capitalised(key)]), path: [...path, key] }]
      : inputValues(
          field,
          (value as Record<string, unknown>)[key],
          [...path, key],
          [...titles, field.title ?? fieldName(key)],
        ),
  );
}
