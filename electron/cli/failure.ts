/** How a command tells of a failure. */
import { InputError } from '../../engine/errors.ts';
import { SettingError } from '../../native/load.ts';

export const BAD_INPUT = 2;
export const OTHER_FAILURE = 1;

export function exitCodeOf(error: unknown): number {
  return error instanceof InputError || error instanceof SettingError ? BAD_INPUT : OTHER_FAILURE;
}
