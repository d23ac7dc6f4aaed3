import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { InputError, valueAt, type FieldPath } from '../../engine/errors.ts';
import { placedIn } from '../../engine/formats/named-place.ts';
import { receiverSchema, type Receiver } from '../../engine/model/receiver.ts';
import { checkAgainst } from '../../engine/model/schema-errors.ts';
import { parseStudyText, type StudyText } from '../../engine/model/study-text.ts';
import { withFilesRead } from '../../engine/model/text-file.ts';
import { parseStudy, respeltStudy, type Study, type StudyDocument } from '../../engine/studies/index.ts';
import { readNamedFile, readText } from './input.ts';

type StudyUser<Result> = (study: Study, document: StudyDocument) => Promise<Result> | Result;

/** The decks, tables, meshes and sky maps that a document names, each with its field. */
function filesNamedIn(value: unknown, path: FieldPath = []): [name: string, path: FieldPath][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]): [string, FieldPath][] =>
    typeof item === 'string' && (key === 'file' || key === 'map')
      ? [[item, path]]
      : filesNamedIn(item, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

/** Hands a document to `use`, with its files read from `folder`. Whatever is wrong, now or later, is given its place. */
async function withDocument<Result>(
  source: StudyText,
  folder: string,
  use: (document: unknown) => Promise<Result> | Result,
): Promise<Result> {
  const pathOf = (name: string): string => (isAbsolute(name) ? name : join(folder, name));
  const written = respeltStudy(source.document);
  try {
    return await use(await withFilesRead(written, (name) => readNamedFile(pathOf(name))));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const fields = new Map(
      filesNamedIn(written).flatMap(([name, path]) => [name, pathOf(name)].map((file) => [file, path])),
    );
    const placed = placedIn([...fields.keys()], error);
    throw source.locate(placed, placed.path.length > 0 ? placed.path : fields.get(placed.file ?? ''));
  }
}

export function withStudy<Result>(source: StudyText, folder: string, use: StudyUser<Result>): Promise<Result> {
  return withDocument(source, folder, (document) => use(parseStudy(document), document as StudyDocument));
}

/** The `receiver:` block of a file, whatever else it holds. */
export function readReceiverFile(file: string): Promise<Receiver> {
  const source = parseStudyText(readText(file), file);
  const document = { receiver: valueAt(respeltStudy(source.document), ['receiver']) };
  return withDocument({ ...source, document }, dirname(file), (read) => {
    const checked = checkAgainst(z.object({ receiver: receiverSchema }), read);
    if (checked.problems) throw checked.problems[0];
    return checked.value.receiver;
  });
}

export async function withStudyFile(file: string, use: StudyUser<void>): Promise<void> {
  await withStudy(parseStudyText(readText(file), file), dirname(file), use);
}
