/** A map's header, which remembers what was asked of it, so that no keyword is passed over in silence. */
import { InputError } from '../errors.ts';
import type { FitsValue, Unit } from '../formats/fits.ts';
import { listed } from '../listed.ts';

/** The container's own, which fitsUnits and fitsColumns read. */
const STRUCTURAL = /^(SIMPLE|XTENSION|BITPIX|NAXIS\d*|EXTEND|[PG]COUNT|TFIELDS|T(FORM|TYPE)\d+|CHECKSUM|DATASUM)$/;

/** Those that could move a pixel, or change what its value means. */
const BEARING = new RegExp(
  `^(${[
    '(CTYPE|CUNIT|CRVAL|CRPIX|CDELT|CROTA|PROJP|LTV|CNPIX)\\d+[A-Z]?|(CD|PC|PV|PS|LTM|WAT)\\d+_?\\d+[A-Z]?',
    '(LONG?POLE|LATPOLE|EQUINOX|RADESYS|RESTFRQ|RESTWAV)[A-Z]?|RADECSYS|EPOCH|COORD.*|SKYCOORD|PROJ.*|MATRIX\\d\\d',
    '[AB]P?_(ORDER|\\d+_\\d+)|(C[PQ]|D2IM)DIS\\d|D[PQ]\\d|AMD[XY]\\d+|TC(TYP|UNI|RVL|RPX|DLT|ROT)\\d+',
    'PIXTYPE|ORDERING|NSIDE|FIRSTPIX|LASTPIX|INDXSCHM|BAD_DATA|BLANK|BSCALE|BZERO|.*UNITS?|TEMPTYPE',
    'T(UNIT|SCAL|ZERO|NULL)\\d+|FREQ.*|RESTFREQ|FINALFRQ|WAVELEN.*',
  ].join('|')})$`,
);

export class Keywords {
  /** Sentences for the user, each to follow the map's name. */
  readonly notices: string[] = [];
  readonly #unit: Unit;
  readonly #asked = new Set<string>();

  /** An extension inherits from a primary header that has no data of its own. */
  constructor(unit: Unit, primary: Unit) {
    const units = primary.data.byteLength === 0 ? [primary, unit] : [unit];
    this.#unit = {
      ...unit,
      header: new Map(units.flatMap(({ header }) => [...header]).filter(([, value]) => value !== '')),
      comments: new Map(units.flatMap(({ comments }) => [...comments])),
    };
    const differing = [...unit.header.keys()].filter(
      (key) =>
        BEARING.test(key) &&
        (unit.repeated.has(key) || (units[0].header.get(key) ?? unit.header.get(key)) !== unit.header.get(key)),
    );
    if (differing.length > 0)
      this.notices.push(`gives ${listed(differing, 8)} twice, with different values; the last is used`);
  }

  /** Looks without using. */
  peek(key: string): FitsValue | undefined {
    return this.#unit.header.get(key);
  }

  matching(pattern: RegExp): string[] {
    return [...this.#unit.header.keys()].filter((key) => pattern.test(key));
  }

  comment(key: string): string {
    return this.#unit.comments.get(key) ?? '';
  }

  text(key: string): string | undefined {
    this.#asked.add(key);
    return this.peek(key)?.toString();
  }

  number(key: string): number | undefined {
    const text = this.text(key);
    if (text !== undefined && !Number.isFinite(Number(text))) throw new InputError(`${key} is "${text}", not a number`);
    return text === undefined ? undefined : Number(text);
  }

  /** For keywords that are known to change nothing. */
  settle(...keys: string[]): void {
    for (const key of keys) this.#asked.add(key);
  }

  /**
   * One fact that several keywords may state: `given`, or else what the first of them means. Those that agree with it
   * are used, and the others stay passed over.
   */
  agreed<Fact>(
    keys: string[],
    meaning: (key: string) => Fact | undefined,
    given?: Fact,
    isSame: (a: Fact, b: Fact) => boolean = Object.is,
  ): Fact | undefined {
    const stated = keys.filter((key) => this.peek(key) !== undefined).map((key) => ({ key, fact: meaning(key) }));
    const chosen = given ?? stated.find(({ fact }) => fact !== undefined)?.fact;
    for (const { key, fact } of stated) if (fact !== undefined && isSame(fact, chosen!)) this.settle(key);
    return chosen;
  }

  /** What nothing asked for: with its value where it bears on coordinates or units, and otherwise by name. */
  unread(): { bearing: string[]; others: string[] } {
    const keys = [...this.#unit.header.keys()].filter((key) => !this.#asked.has(key) && !STRUCTURAL.test(key));
    return {
      bearing: keys.filter((key) => BEARING.test(key)).map((key) => `${key} = ${this.peek(key)}`),
      others: keys.filter((key) => !BEARING.test(key)),
    };
  }
}
