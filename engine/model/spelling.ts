/** The other ways of writing a study that have one meaning, rewritten as its schema spells them. */
import { z } from 'zod';
import type { FieldPath } from '../errors.ts';

type Schema = z.core.$ZodType;
type Block = Record<string, unknown>;

const TRUTHS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

/** "1,250" is left out: it could be a fraction or thousands. */
const NUMBER = /^(?![+-]?[1-9]\d{0,2},\d{3}$)[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A block that has one of these keys may be written as that key's value alone, as in `antenna: vla`. */
const LEADING_KEYS = ['preset', 'file'];

/** The same for words that differ in letter case, in hyphens, underscores and spaces, or as American from British. */
export function folded(word: string): string {
  return word
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace(/iz(?=e|ation)/g, 'is')
    .replaceAll('center', 'centre');
}

function spellingAmong(words: string[], written: string): string | undefined {
  return words.includes(written) ? written : words.find((word) => folded(word) === folded(written));
}

const isBlock = (value: unknown): value is Block =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The forms that a field may be written in. */
function formsOf(schema: Schema): Schema[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(formsOf);
  if (schema instanceof z.ZodPipe) return formsOf(schema.in);
  const { innerType } = schema._zod.def as { innerType?: Schema };
  return innerType ? formsOf(innerType) : [schema];
}

const blocksAmong = (forms: Schema[]): z.ZodObject[] => forms.filter((form) => form instanceof z.ZodObject);
const listAmong = (forms: Schema[]): z.ZodArray | undefined => forms.find((form) => form instanceof z.ZodArray);
const fieldsOf = (blocks: z.ZodObject[], key: string): Schema[] =>
  blocks.flatMap(({ shape }) => (Object.hasOwn(shape, key) ? formsOf(shape[key]) : []));
const keysOf = (blocks: z.ZodObject[]): string[] => blocks.flatMap(({ shape }) => Object.keys(shape));

function keywordsOf(forms: Schema[]): unknown[] {
  return forms.flatMap((form): unknown[] => {
    if (form instanceof z.ZodEnum) return form.options;
    return form instanceof z.ZodLiteral ? [...form.values] : [];
  });
}

function entryForms(forms: Schema[], index: number): Schema[] {
  const entry = listAmong(forms)?.element ?? forms.find((form) => form instanceof z.ZodTuple)?.def.items.at(index);
  return entry ? formsOf(entry) : [];
}

/** True of optional text, and of a block that means the same when it is empty as when it is absent. */
function mayBeEmpty(field: Schema): boolean {
  const forms = formsOf(field);
  const absent = z.safeParse(field, undefined);
  if (forms.length > 1 || !absent.success) return false;
  if (forms[0] instanceof z.ZodString) return absent.data === undefined;
  const empty = z.safeParse(field, {});
  return empty.success && JSON.stringify(empty.data) === JSON.stringify(absent.data ?? {});
}

/** A second spelling of one key stays as it is written, for the schema to refuse. */
function respeltBlock(block: Block, candidates: z.ZodObject[]): Block {
  const kind = Object.entries(block).find(([key]) => folded(key) === 'kind')?.[1];
  const ofKind = candidates.filter((each) =>
    keywordsOf(fieldsOf([each], 'kind')).includes(keywordOf(kind, fieldsOf([each], 'kind'))),
  );
  const blocks = ofKind.length > 0 ? ofKind : candidates;
  const keys = keysOf(blocks);
  const taken = new Set(Object.keys(block));
  const entries = Object.entries(block).flatMap(([written, value]) => {
    const key = spellingAmong(keys, written);
    if (key === undefined || (key !== written && taken.has(key))) return [[written, value]];
    taken.add(key);
    if (value === null && blocks.length === 1 && mayBeEmpty(blocks[0].shape[key])) return [];
    return [[key, respeltAs(value, fieldsOf(blocks, key))]];
  });
  return Object.fromEntries(entries);
}

function keywordOf(value: unknown, forms: Schema[]): string | undefined {
  const words = keywordsOf(forms).filter((word) => typeof word === 'string');
  return typeof value === 'string' ? spellingAmong(words, value) : undefined;
}

function respeltText(text: string, forms: Schema[]): unknown {
  const has = (type: string): boolean => forms.some((form) => form._zod.def.type === type);
  const keyword = keywordOf(text, forms);
  if (keyword !== undefined || has('string')) return keyword ?? text;
  const takesNumber = has('number') || keywordsOf(forms).some((word) => typeof word === 'number');
  if (takesNumber && NUMBER.test(text.trim())) return Number(text.replace(',', '.'));
  if (has('boolean')) return TRUTHS.get(folded(text)) ?? text;
  const blocks = blocksAmong(forms);
  const key = keywordOf(text, fieldsOf(blocks, 'kind'))
    ? 'kind'
    : LEADING_KEYS.find((each) => keysOf(blocks).includes(each));
  return key ? respeltBlock({ [key]: text }, blocks) : text;
}

function respeltAs(value: unknown, forms: Schema[]): unknown {
  if (forms.length === 0) return value;
  if (Array.isArray(value)) return value.map((entry, index) => respeltAs(entry, entryForms(forms, index)));
  const blocks = blocksAmong(forms);
  if (isBlock(value) && blocks.length > 0) return respeltBlock(value, blocks);
  // One entry stands for a list of one.
  const takesScalar = forms.some((form) => !(form instanceof z.ZodArray || form instanceof z.ZodObject));
  if (value !== null && value !== undefined && listAmong(forms) && !takesScalar) return respeltAs([value], forms);
  return typeof value === 'string' ? respeltText(value, forms) : value;
}

/** A copy with the schema's own keys and keywords. What has no one meaning is left for the schema to refuse. */
export function respelt<Document>(schema: Schema, document: Document): Document {
  return isBlock(document) ? (respeltAs(document, formsOf(schema)) as Document) : document;
}

/** The path of a field, with the schema's own keys. */
export function respeltPath(schema: Schema, path: FieldPath): FieldPath {
  let forms = formsOf(schema);
  return path.map((written) => {
    const blocks = blocksAmong(forms);
    const key = typeof written === 'number' ? written : (spellingAmong(keysOf(blocks), written) ?? written);
    forms = typeof key === 'number' ? entryForms(forms, key) : fieldsOf(blocks, key);
    return key;
  });
}
