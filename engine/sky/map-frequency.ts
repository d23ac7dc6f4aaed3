/** The frequency at which a map was made, from the keywords that surveys use for it. */
import { LIGHT_SPEED_M_PER_S } from '../constants.ts';
import type { Keywords } from './keywords.ts';

const KEYS = ['FREQ', 'FREQUENC', 'FREQUENCY', 'FREQUENZ', 'FINALFRQ', 'OBSFREQ', 'RESTFRQ', 'RESTFREQ', 'RESTWAV'];
const UNIT_KEYS = ['FREQUNIT', 'UNITFREQ', 'FUNIT'];
const HERTZ: Record<string, number | undefined> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 };

export function hertzPerUnit(written: string): number | undefined {
  return HERTZ[written.toLowerCase()];
}

/** A bare number is in hertz if it is large, and otherwise in megahertz: nothing else is a radio survey. */
export function bareFrequencyHz(value: number): number | undefined {
  return value > 1e5 ? value : value >= 5 ? 1e6 * value : undefined;
}

export function isSameFrequency(a: number, b: number): boolean {
  return Math.abs(a / b - 1) < 1e-3;
}

/** A unit may follow the number, or be in the card's comment or a keyword of its own. */
function statedHz(keywords: Keywords, key: string): number | undefined {
  const [, number, own] = /^([\d.e+-]+) *([kMG]?Hz)?$/i.exec(String(keywords.peek(key))) ?? [];
  const value = Number(number);
  if (!(value > 0)) return undefined;
  if (key === 'RESTWAV') return LIGHT_SPEED_M_PER_S / value;
  const beside = key.startsWith('REST')
    ? undefined
    : UNIT_KEYS.find((each) => hertzPerUnit(String(keywords.peek(each))));
  const unit = own ?? (beside && keywords.text(beside)) ?? /\b[kMG]?Hz\b/i.exec(keywords.comment(key))?.[0];
  // A comment that only mentions a unit, as in "408 MHz survey", must not make terahertz of a value in hertz.
  return unit && value * hertzPerUnit(unit)! < 1e12 ? value * hertzPerUnit(unit)! : bareFrequencyHz(value);
}

export function mapFrequencyHz(keywords: Keywords, givenHz?: number): number | undefined {
  keywords.settle(...KEYS.filter((key) => keywords.peek(key) === 0));
  return keywords.agreed(KEYS, (key) => statedHz(keywords, key), givenHz, isSameFrequency);
}
