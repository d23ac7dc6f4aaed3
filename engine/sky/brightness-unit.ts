/** The units in which maps give brightness, and their worth in Rayleigh–Jeans kelvins. */
import { BOLTZMANN_J_PER_K, JANSKY, wavelengthM } from '../constants.ts';
import { DEGREE } from '../math/numbers.ts';

const PLANCK_J_S = 6.62607015e-34;
const CMB_K = 2.7255;
const PREFIXES: Record<string, number> = { '': 1, k: 1e3, m: 1e-3, u: 1e-6, μ: 1e-6, milli: 1e-3, micro: 1e-6 };
const SQUARE_ANGLES: Record<string, number | undefined> = {
  deg: DEGREE ** 2,
  arcmin: (DEGREE / 60) ** 2,
  arcsec: (DEGREE / 3600) ** 2,
};

const FACTOR = /^(?:10\s*(?:\*\*|\^)\(?([+-]?\d+)\)?|(\d*[.,]?\d+(?:e[+-]?\d+)?))?[\s*]*(.*)$/is;
const SCALE = 'RJ|CMB|T_?[ab]|b|thermodynamic|antenna|brightness(?: temp(?:erature)?)?';
const TEMPERATURE = new RegExp(
  `^(?:deg(?:rees?)?[ .]*)?(milli|micro|[muμ]?)-?(?:K|kelvins?|T(?=_?(?:RJ|CMB|b)$))(?:[ _,]*\\(?(${SCALE})\\)?)?$`,
  'i',
);
const INTENSITY = /^([kmuμ]?)(Jy|jansky)[ ./]*(?:per )?(sr|ster(?:adian)?|beam|pix(?:el)?|deg|arcmin|arcsec)(.*)$/i;
const SI_INTENSITY = /^W\/?m-?2(\/?Hz(-1)?\/?sr(-1)?|\/?sr(-1)?\/?Hz(-1)?)$/i;

export interface BrightnessUnit {
  /** `size` is in K for a temperature, and otherwise in W/m²/Hz for each steradian, beam or pixel. */
  kind: 'rayleigh-jeans' | 'thermodynamic' | 'steradian' | 'beam' | 'pixel';
  size: number;
}

function namedUnit(name: string): BrightnessUnit | undefined {
  const temperature = TEMPERATURE.exec(name);
  if (temperature) {
    const kind = /CMB|thermo/i.test(temperature[2] ?? '') ? 'thermodynamic' : 'rayleigh-jeans';
    return { kind, size: PREFIXES[temperature[1].toLowerCase()] };
  }
  if (SI_INTENSITY.test(name.replace(/[\s.*^()]/g, ''))) return { kind: 'steradian', size: 1 };
  const intensity = INTENSITY.exec(name);
  if (!intensity) return undefined;
  const [, prefix, jansky, per, power] = intensity;
  const square = SQUARE_ANGLES[per.toLowerCase()];
  if (!(square ? /^-?2$/ : /^(-1)?$/).test(power.replace(/[*^()]/g, ''))) return undefined;
  const kind = /beam/i.test(per) ? 'beam' : /pix/i.test(per) ? 'pixel' : 'steradian';
  // In a header that is all capitals, MJY/SR is megajanskys and MJY/BEAM is millijanskys.
  const isMega = prefix === 'M' && (jansky === 'Jy' || /^s/i.test(per));
  return { kind, size: (JANSKY * (isMega ? 1e6 : PREFIXES[prefix.toLowerCase()])) / (square ?? 1) };
}

/** From `K`, `0.1 K`, `mK_RJ`, `TCMB`, `MJy/sr`, `Jy/beam` and their like; undefined for what is no brightness. */
export function brightnessUnit(written: string): BrightnessUnit | undefined {
  const [, exponent, factor, name] = FACTOR.exec(written.normalize('NFKC').replaceAll('−', '-').trim())!;
  const unit = namedUnit(name);
  const size = (unit?.size ?? NaN) * (exponent ? 10 ** Number(exponent) : Number(factor?.replace(',', '.') ?? 1));
  return unit && size > 0 && Number.isFinite(size) ? { ...unit, size } : undefined;
}

/**
 * T = I·λ²/2k, where `steradians` is the beam or pixel that a flux density is spread over. A thermodynamic temperature
 * is multiplied by x²eˣ/(eˣ − 1)², with x = hf/kT of the microwave background.
 */
export function kelvinsPerUnit({ kind, size }: BrightnessUnit, frequencyHz: number, steradians = 1): number {
  if (kind === 'rayleigh-jeans') return size;
  const x = (PLANCK_J_S * frequencyHz) / (BOLTZMANN_J_PER_K * CMB_K);
  if (kind === 'thermodynamic') return size * Math.exp(x) * (x / Math.expm1(x)) ** 2;
  return ((size / steradians) * wavelengthM(frequencyHz) ** 2) / (2 * BOLTZMANN_J_PER_K);
}
