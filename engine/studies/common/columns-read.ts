/** What a study took from its tables and Touchstone files. */
import type { Context } from '../../context.ts';
import { accountOfFiles } from '../../model/front-end/files.ts';
import type { ResultHeader } from './run-options.ts';

/** Of the files in any part of a checked study. It warns of what they pass over. */
export function columnsReadIn(part: unknown, context: Context): Pick<ResultHeader, 'columnsRead'> {
  const { columns, warnings } = accountOfFiles(part);
  warnings.forEach((warning) => context.warn(warning));
  return columns.length > 0 ? { columnsRead: columns } : {};
}
