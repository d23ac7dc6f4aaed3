/** A map's system of coordinates, from its CTYPE or HEALPix's keywords, and RADESYS and EQUINOX. */
import { InputError } from '../errors.ts';
import type { Frame } from './frames.ts';
import type { Keywords } from './keywords.ts';

type System = 'galactic' | 'equatorial' | 'ecliptic';

const SYSTEMS: [name: RegExp, system: System][] = [
  [/^(G$|GAL|GLON|GLAT)/, 'galactic'],
  [/^(E$|ECL|ELON|ELAT)/, 'ecliptic'],
  [/^([CQ]$|CEL|EQ|RA|DEC|ICRS|FK[45]|[JB]\d{4})/, 'equatorial'],
];
const NAMING_KEYS = ['COORDSYS', 'SKYCOORD', 'COORDTYP', 'COORD'];
const REFERENCE_KEYS = ['RADESYS', 'RADECSYS'];
const EQUINOX_KEYS = ['EQUINOX', 'EPOCH'];

export interface MapFrame {
  frame?: Frame;
  /** The header names no equinox, and the standard's default is taken. */
  isAssumed?: boolean;
}

function systemOf(frame: Frame): System {
  return frame === 'galactic' ? frame : frame.startsWith('ecliptic') ? 'ecliptic' : 'equatorial';
}

/** `typeKeys` are the CTYPEs of an image's longitude and latitude. */
export function mapFrame(keywords: Keywords, typeKeys: string[], given?: Frame): MapFrame {
  const text = (key: string): string => String(keywords.peek(key) ?? '').toUpperCase();
  const named = (key: string): System | undefined => SYSTEMS.find(([name]) => name.test(text(key)))?.[1];
  const [first, second] = typeKeys;
  if (!given && first && (named(first) !== named(second) || (!named(first) && /^.LON/.test(text(first)))))
    throw new InputError(
      `${first} is ${text(first)} and ${second} is ${text(second)}; the map must be Galactic, equatorial or ecliptic`,
    );
  const system = keywords.agreed([...typeKeys, ...NAMING_KEYS], named, given && systemOf(given));
  if (!system) return {};
  if (system === 'galactic') {
    keywords.settle(...REFERENCE_KEYS, ...EQUINOX_KEYS);
    return { frame: 'galactic' };
  }

  const referenceKey = [...REFERENCE_KEYS, ...NAMING_KEYS].find((key) => /^(ICRS|FK[45])/.test(text(key)));
  const unknown = REFERENCE_KEYS.find((key) => text(key) && !/^(ICRS|FK[45]|[JB]\d{4})/.test(text(key)));
  if (unknown && !given)
    throw new InputError(`${unknown} is ${text(unknown)}; it must be ICRS, FK5 or FK4, or else give the frame`);
  const yearIn = (key: string): number | undefined => {
    const year = Number(/(?:^|[JB ])([12]\d{3}(?:\.\d*)?)$/.exec(text(key))?.[1]);
    return year || undefined;
  };
  const reference = referenceKey && text(referenceKey);
  const fixedYear = given ? (given === 'b1950' ? 1950 : 2000) : reference === 'ICRS' ? 2000 : undefined;
  const statedYear = keywords.agreed([...EQUINOX_KEYS, ...REFERENCE_KEYS, ...NAMING_KEYS], yearIn, fixedYear);
  const year = statedYear ?? (reference?.startsWith('FK4') ? 1950 : 2000);
  const isBesselian = reference && !given ? reference.startsWith('FK4') : year < 1984;
  keywords.settle(
    ...REFERENCE_KEYS.filter((key) => /^(ICRS|FK)/.test(text(key)) && text(key).startsWith('FK4') === isBesselian),
  );
  if (system === 'ecliptic') return { frame: year === 2000 ? 'ecliptic' : `ecliptic ${year}` };
  const isAssumed = !statedYear && !reference && !NAMING_KEYS.some(named);
  // Only a header that follows the standard, as one with a projection does, can be held to its default.
  if (isAssumed && !/-[A-Z]{3}$/.test(text(first))) return {};
  return { frame: `${isBesselian ? 'b' : 'j'}${year}`, isAssumed };
}
