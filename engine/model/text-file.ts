/** A text file that a study names. The study carries its text, so that a stored run keeps the whole model. */
import { z } from 'zod';
import { InputError } from '../errors.ts';
import type { TextFile } from './text-reader.ts';

export { readerOf, type TextFile } from './text-reader.ts';

/**
 * A field whose file `read` must accept. Its value stays text, so that a setup is plain data. Commands read `file` from
 * beside the study when `text` is absent; the window fills in both.
 */
export function textFile(
  title: string,
  extensions: string,
  read: (file: TextFile) => unknown,
): z.ZodType<TextFile, { file: string; text?: string }> {
  return z
    .strictObject({ file: z.string(), text: z.string().optional() })
    .transform(({ file, text }, context) => {
      try {
        if (text === undefined)
          throw new InputError(file ? `"${file}" is not loaded; choose the file` : 'choose a file');
        read({ file, text });
        return { file, text };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.addIssue({ code: 'custom', message: error.message });
        return z.NEVER;
      }
    })
    .meta({ title, extensions });
}

/** A copy of a document in which every named file has its text, if `read` has it. */
export function withFileTexts<Document>(document: Document, read: (file: string) => string | undefined): Document {
  if (Array.isArray(document)) return document.map((item) => withFileTexts(item, read)) as Document;
  if (typeof document !== 'object' || document === null) return document;
  if ('file' in document && typeof document.file === 'string' && !('text' in document))
    return { ...document, text: read(document.file) };
  return Object.fromEntries(
    Object.entries(document).map(([key, value]) => [key, withFileTexts(value, read)]),
  ) as Document;
}

/** The same, where reading takes time. Each file is read once. */
export async function withFilesRead<Document>(
  document: Document,
  read: (file: string) => Promise<string | undefined>,
): Promise<Document> {
  const texts = new Map<string, string | undefined>();
  withFileTexts(document, (name) => void texts.set(name, undefined));
  for (const name of texts.keys()) texts.set(name, await read(name));
  return withFileTexts(document, (name) => texts.get(name));
}
