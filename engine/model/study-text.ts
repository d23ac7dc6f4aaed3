/** The YAML of a study file, and the line on which each field stands. */
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type Node,
  type Pair,
} from 'yaml';
import { formatFault, InputError, type FieldPath, type Place } from '../errors.ts';
import { requireSize } from '../formats/text.ts';
import { LIMITS } from '../limits.ts';
import { folded } from './spelling.ts';

export interface StudyText {
  document: unknown;
  /** The same error, with `file:line` in front. A fault in a file that the study names keeps that file as its place. */
  locate(error: InputError, field?: FieldPath): InputError;
}

const keyOf = ({ key }: Pair): string => (isScalar(key) ? String(key.value) : '');

/** The keys of free text. */
const TEXT_KEYS = ['name', 'description', 'file', 'map'];

/** YAML would make the number 2011.1 of `name: 2011.10`. */
function keepTextAsWritten(yaml: Document): void {
  visit(yaml, {
    Pair(_, pair) {
      const { value } = pair;
      if (!TEXT_KEYS.includes(folded(keyOf(pair))) || !isScalar(value)) return;
      if (typeof value.value === 'number' || typeof value.value === 'boolean') value.value = value.source;
    },
  });
}

/** Offset of the deepest key or entry on `path` that the file has. */
function offsetOf(root: Node | null, path: FieldPath): number {
  let node: unknown = root;
  let offset: number = root?.range?.[0] ?? 0;
  for (const key of path) {
    const pairs = isMap(node) ? node.items : [];
    const pair =
      pairs.find((each) => keyOf(each) === key) ?? pairs.find((each) => folded(keyOf(each)) === folded(String(key)));
    node = isSeq(node) ? node.get(key, true) : pair?.value;
    const marker = pair?.key ?? node;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

/** Before parsing, which would recurse as deep as the file does. Quoted text and comments are passed over. */
function requireShallow(text: string, fileName: string): void {
  let brackets = 0;
  text.split('\n').forEach((line, index) => {
    const bare = line.replace(/"[^"]*"|'[^']*'|#.*/g, '');
    const blocks = /^[ ?-]*/.exec(bare)![0].length / 4;
    for (const bracket of bare.match(/[[\]{}]/g) ?? ['']) {
      brackets = Math.max(0, brackets + Number(/[[{]/.test(bracket)) - Number(/[\]}]/.test(bracket)));
      if (bare.trim() && Math.max(brackets, blocks) > LIMITS.yamlDepth)
        throw new InputError(`nested more than ${LIMITS.yamlDepth} deep`, { file: fileName, line: index + 1 });
    }
  });
}

export function parseStudyText(text: string, fileName: string): StudyText {
  requireSize(text.length, fileName, LIMITS.studyFileBytes);
  requireShallow(text, fileName);
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const placeOf = (offset: number): Place => ({ file: fileName, line: lineCounter.linePos(offset).line });
  const at = (offset: number, cause: string): InputError => new InputError(cause, placeOf(offset));
  const locate = (error: InputError, field = error.path): InputError => {
    const own = placeOf(offsetOf(yaml.contents, field));
    const place = error.file ? error : { ...own, path: error.path };
    return new InputError(error.cause, place, formatFault(error.message, own));
  };
  const fault = yaml.errors.at(0) ?? yaml.warnings.at(0);
  if (fault) throw at(fault.pos[0], `not valid YAML: ${fault.message}`);
  if (!isMap(yaml.contents)) throw at(0, 'not a study file: it must start with keys such as "format: 1"');
  keepTextAsWritten(yaml);
  try {
    return { document: yaml.toJS({ maxAliasCount: LIMITS.yamlAliases }), locate };
  } catch (error) {
    throw at(0, `not valid YAML: ${(error as Error).message}`);
  }
}
