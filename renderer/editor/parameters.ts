/** The numbers of a model that can be scanned or optimised, with their present values. */
import { formatPath, InputError, type FieldPath } from '../../engine/errors.ts';
import { splitQuantity } from '../../engine/formats/quantities.ts';
import type { SetupDocument } from '../../engine/model/parameters.ts';
import { DEFAULT_INTERNAL_K, receiverSchema } from '../../engine/model/receiver.ts';
import { coordinatesOf } from '../../engine/model/with-parameter.ts';
import { fieldName } from '../../engine/report/names.ts';
import { studyJsonSchema } from '../../engine/studies/index.ts';
import { isRecord, valueAt } from '../form/paths.ts';
import { controlOf, itemOf, propertiesOf, type Schema, tupleItemsOf, variantFor, variantsOf } from '../form/schema.ts';
import { inheritedValue } from './preset-values.ts';

export interface Parameter {
  path: FieldPath;
  /** As a study file names it: `feeds[0].at[2]`. */
  text: string;
  /** In words: Feed 1 height. */
  name: string;
  value: number;
  /** As the model writes it; empty for a pure number. */
  unit: string;
  dimension?: string;
}

const BLOCKS = propertiesOf(studyJsonSchema());

/** Fields of a feed that are zero where they are left out. */
const ZEROS = new Set(['azimuth', 'droop', 'offset']);
const UNITS_OF_ZERO: Record<string, string | undefined> = {
  length: 'm',
  angle: 'deg',
  level: 'dB',
  temperature: 'K',
  resistance: 'ohm',
};

/** Undefined where the model's own mistake is in the way. */
export function unlessFaulty<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What applies where neither the document, its preset nor the schema gives a value. */
function impliedValue(document: unknown, path: FieldPath): unknown {
  const key = String(path.at(-1));
  const block = valueAt(document, path.slice(0, -1));
  if (path[0] === 'feeds' && path.length === 3 && ZEROS.has(key))
    return key === 'droop' && valueAt(block, ['element']) ? undefined : 0;
  if (path.join() !== 'receiver,internalTemperature') return undefined;
  const receiver = receiverSchema.safeParse(block ?? {}).data;
  return receiver && !receiver.chain && !receiver.amplifier ? `${DEFAULT_INTERNAL_K} K` : undefined;
}

function numberAt(path: FieldPath, written: unknown, dimension?: string): Parameter[] {
  const quantity = unlessFaulty(() => splitQuantity(String(written)));
  if (!quantity) return [];
  const text = formatPath(path);
  const unit = quantity.unit || (UNITS_OF_ZERO[dimension ?? ''] ?? '');
  return [{ path, text, name: fieldName(text), value: quantity.value, unit, dimension }];
}

/** The height comes first, as the one that is usually wanted. */
function positionAt(document: unknown, path: FieldPath, at: unknown): Parameter[] {
  const coordinates = Array.isArray(at) ? at : unlessFaulty(() => coordinatesOf(document as never, Number(path[1])));
  return [2, 0, 1].flatMap((axis) => numberAt([...path, axis], coordinates?.[axis], 'length'));
}

function within(document: unknown, schema: Schema, path: FieldPath): Parameter[] {
  const value =
    valueAt(document, path) ?? inheritedValue(document, path)?.value ?? schema.default ?? impliedValue(document, path);
  if (value === undefined || value === false) return [];
  if (schema.dimension || schema.type === 'number') return numberAt(path, value, schema.dimension as string);
  const below = (each: Schema, key: string | number): Parameter[] => within(document, each, [...path, key]);
  const fieldsOf = (block?: Schema): Parameter[] =>
    Object.entries(propertiesOf(block ?? {})).flatMap(([key, each]) => below(each, key));
  switch (controlOf(schema)) {
    case 'object':
      return fieldsOf(schema);
    case 'part':
      return fieldsOf(variantsOf(schema)[1]);
    case 'tuple':
      return tupleItemsOf(schema).flatMap(below);
    case 'list':
      return Array.isArray(value) ? value.flatMap((_, index) => below(itemOf(schema), index)) : [];
    case 'kinds':
    case 'forms':
      return [
        ...(path.length === 3 && path[2] === 'at' ? positionAt(document, path, value) : []),
        ...(isRecord(value) ? fieldsOf(variantFor(schema, value)) : []),
      ];
    default:
      return [];
  }
}

/** A preset's dimension that the model gives in the other way does not apply. */
function isOverridden(document: unknown, { path }: Parameter): boolean {
  const rival = { fOverD: 'focalLength', focalLength: 'fOverD' }[String(path.at(-1))];
  return rival !== undefined && valueAt(document, [...path.slice(0, -1), rival]) !== undefined;
}

/** Feeds first. Counts, such as of segments or struts, are left out: a range of them would not be whole. */
export function parametersOf(document: Partial<SetupDocument>): Parameter[] {
  const model = { receiver: {}, ...document, feeds: document.feeds ?? inheritedValue(document, ['feeds'])?.value };
  return ['feeds', 'receiver', 'antenna', 'sky']
    .flatMap((key) => within(model, BLOCKS[key], [key]))
    .filter((parameter) => !isOverridden(model, parameter));
}
