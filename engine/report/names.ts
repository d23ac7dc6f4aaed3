/** What screens and reports call the things that a study file names by a key. */
import { capitalised } from './words.ts';

const METHOD_NAMES: Record<string, string | undefined> = {
  mom: 'Full-wave (MoM)',
  hybrid: 'Hybrid (MoM + PO)',
  po: 'Physical optics (PO)',
  utd: 'UTD',
  'po+utd': 'PO + UTD',
};

/** Any other word is left as it is. */
export function methodName(method: string): string {
  return (Object.hasOwn(METHOD_NAMES, method) && METHOD_NAMES[method]) || method;
}

const KEY_WORDS = new Map([
  ['z', 'height'],
  ['at', 'position'],
  ['resonantAt', 'resonant frequency'],
  ['fOverD', 'f/D'],
  ['free', 'free parameter'],
]);

function wordsOf(key: string): string {
  return (
    KEY_WORDS.get(key) ??
    key.replace(/(?<=[a-z])Z$/, ' height').replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  );
}

/** `feeds[0].z` as `Feed 1 height`, and `antenna.struts.width` as `Struts width`. */
export function fieldName(path: string): string {
  const words = path
    .replace(/^(antenna|study)\.(?=.)/, '')
    .replace(/\bnetwork\[/, 'part[')
    .replace(/\bat\[2\]/, 'z')
    .replace(/\bat\.inFrontOfSubreflector/, 'distanceFromSubreflector')
    .replace(/\b(at|shift|foot|top)\[([012])\]/, (_, key, axis) => `${key}.${'XYZ'[Number(axis)]}`)
    .split('.')
    .map((part) => {
      const [, key, indices] = /^([^[]*)(.*)/s.exec(part)!;
      const numbers = (indices.match(/\d+/g) ?? []).map((index) => Number(index) + 1);
      const word = /^[XYZ]$/.test(key) ? key.toLowerCase() : wordsOf(key);
      return [numbers.length > 0 ? word.replace(/ies$/, 'y').replace(/s$/, '') : word, ...numbers].join(' ');
    })
    .join(' ');
  return capitalised(words);
}

/** Several paths that are joined by commas. */
export function fieldNames(paths: string): string {
  return paths.split(', ').map(fieldName).join(', ');
}

/** A message that may start with the path of a field, for someone who sees the form and not the file. */
export function withFieldName(message: string): string {
  return message.replace(/^(?:antenna|feeds|receiver|sky|study)(?:\.\w+|\[\d+\])*(?=: )/, fieldName);
}
