/** Naming one value of a study file by its path, as `feeds[0].z`, and changing it. */
import { z } from 'zod';
import { formatPath, InputError, type FieldPath } from '../errors.ts';
import type { Change } from '../report/presentation.ts';
import { checkAgainst } from './schema-errors.ts';
import { resolveSetup, setupFields, type Setup } from './setup.ts';
import { respelt, respeltPath } from './spelling.ts';

const setupSchema = z.strictObject(setupFields);

/** The blocks of a study file that describe the hardware and the sky, as they are written. */
export type SetupDocument = z.input<typeof setupSchema>;

export type Value = Change['value'];

export const parameterField = z
  .string()
  .regex(/^(antenna|feeds|receiver|sky)(\.[a-z]\w*|\[\d+\])+$/i, {
    error: 'must be the path of a field, such as feeds[0].z or antenna.reflector.fOverD',
  })
  .transform((text): FieldPath =>
    respeltPath(
      setupSchema,
      (text.match(/\w+/g) ?? []).map((key) => (/^\d/.test(key) ? Number(key) : key)),
    ),
  )
  .meta({
    title: 'Parameter',
    description: 'The path of a field, such as feeds[0].z; the first feed is 0.',
    namesField: true,
  });

/** A copy with one value changed. Blocks that the file leaves to a preset or a default are made as needed. */
export function withValue<Document>(document: Document, path: FieldPath, value: Value, depth = 0): Document {
  if (depth === path.length) return value as Document;
  const key = path[depth];
  if (typeof key === 'string') {
    const block = (typeof document === 'object' ? document : {}) as Record<string, unknown>;
    return { ...block, [key]: withValue(block[key], path, value, depth + 1) } as Document;
  }
  if (!Array.isArray(document) || key >= document.length)
    throw new InputError(`the study has no ${formatPath(path.slice(0, depth + 1))}`);
  return document.with(key, withValue(document[key], path, value, depth + 1)) as Document;
}

/** Throws the first problem. */
export function parseSetup({ antenna, feeds, receiver, sky }: SetupDocument): Setup {
  const checked = checkAgainst(setupSchema, respelt(setupSchema, { antenna, feeds, receiver, sky }));
  if (checked.problems) throw checked.problems[0];
  return resolveSetup(checked.value);
}
