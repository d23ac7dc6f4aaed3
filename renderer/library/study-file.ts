/** A study file as the document of a model. */
import type { Draft } from '../../electron/store/records.ts';
import { InputError } from '../../engine/errors.ts';
import { parseStudyText } from '../../engine/model/study-text.ts';
import { withFileTexts } from '../../engine/model/text-file.ts';
import { respeltStudy, studyProblems } from '../../engine/studies/index.ts';
import { textOfFile, type UserFile } from '../ui/files.ts';

const STUDY_KEYS = ['format', 'antenna', 'feeds', 'study'];

/** A deck or table that cannot be had is left without its text, and its field then asks for it. */
async function withFilesBeside(document: Draft, file: UserFile): Promise<Draft> {
  const texts = new Map<string, string | undefined>();
  withFileTexts(document, (name) => void texts.set(name, undefined));
  for (const name of texts.keys()) texts.set(name, await file.beside?.(name).then(textOfFile).catch(ignore));
  return withFileTexts(document, (name) => texts.get(name));
}

function ignore(): undefined {
  return undefined;
}

/** Throws if the file is no study. One with a problem is a draft, and `problem` names its file and line. */
export async function readStudyFile(file: UserFile): Promise<{ document: Draft; problem?: string }> {
  const source = parseStudyText(await textOfFile(file), file.name);
  const written = respeltStudy(source.document as Draft);
  if (!STUDY_KEYS.some((key) => key in written))
    throw source.locate(new InputError(`not a study file: it has none of the keys ${STUDY_KEYS.join(', ')}`));
  const document = await withFilesBeside(written, file);
  const [problem] = studyProblems(document);
  return { document, problem: problem && source.locate(problem).message };
}
