/** A sky map's settings, from flags such as `--unit` or `--sky-unit`. */
import { InputError } from '../../engine/errors.ts';
import { MAP_FLAGS } from './commands/sky-options.ts';
import { withUnit } from './quantity-option.ts';

type Prefix = '' | 'sky-';

const numeric = (text: string): number | string => (text.trim() && Number.isFinite(Number(text)) ? Number(text) : text);
const lowerCase = (text: string): string => text.toLowerCase();
const kelvins = (text: string): string => withUnit(text, 'K');

const AS_WRITTEN: Record<string, ((text: string) => unknown) | undefined> = {
  frequency: (text) => withUnit(text, 'MHz'),
  frame: lowerCase,
  ordering: lowerCase,
  zeros: lowerCase,
  spectralIndex: numeric,
  blank: numeric,
  offset: kelvins,
  monopole: kelvins,
};

/** Those that are given, as a study file would have them. */
export function mapSettingsIn(options: object, prefix: Prefix): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(MAP_FLAGS).flatMap(([setting, [name]]) => {
      const key = `${prefix}${name}`.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());
      const text = (options as Record<string, string | undefined>)[key];
      return text === undefined ? [] : [[setting, AS_WRITTEN[setting]?.(text) ?? text]];
    }),
  );
}

/** The same fault, named by its flag in place of its field. */
export function byFlag({ message, cause, path }: InputError, prefix: Prefix): InputError {
  const key = String(path.at(-1));
  const flag =
    key in MAP_FLAGS ? prefix + MAP_FLAGS[key as keyof typeof MAP_FLAGS][0] : key === 'map' ? prefix && 'sky' : key;
  const advice = message.includes('header does not give')
    ? `; give it with --${prefix}unit, --${prefix}frequency, --${prefix}frame or --${prefix}ordering`
    : '';
  const flagged = cause.replace(/(?<= as )(monopole|blank|column)\b|\boffset(?= adds)/g, `--${prefix}$&`);
  return new InputError(`${flag && `--${flag}: `}${flagged}${advice}`);
}
