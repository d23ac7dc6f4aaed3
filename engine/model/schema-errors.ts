/** Turns zod's findings into messages that name the field and say what to write. */
import { z } from 'zod';
import { InputError, type FieldPath } from '../errors.ts';
import { folded } from './spelling.ts';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  object: 'a set of keys and values',
  array: 'a list',
  tuple: 'a list',
  string: 'text',
  int: 'a whole number',
  boolean: 'true or false',
};

function show(value: unknown): string {
  if (value === null) return 'an empty value';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : TYPE_NAMES.object;
  return typeof value === 'string' ? `"${value}"` : String(value as number | boolean);
}

function limit(side: string, bound: number | bigint, origin: string): string {
  if (origin === 'array') return `must have at ${side} ${bound} ${bound === 1 ? 'entry' : 'entries'}`;
  return origin === 'string' ? `must have at ${side} ${bound} characters` : `must be at ${side} ${bound}`;
}

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  if (issue.input === null && issue.path?.length !== 0) return 'is empty; give it a value, or remove it';
  switch (issue.code) {
    case 'unrecognized_keys': {
      const keys = Object.keys((issue.inst as z.ZodObject).shape);
      const given = keys.filter((key) => Object.hasOwn(issue.input!, key)).map(folded);
      return issue.keys.every((key) => given.includes(folded(key)))
        ? 'is given twice, in two spellings; keep one of the two'
        : `unknown key; the keys here are ${keys.join(', ')}`;
    }
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}, not ${show(issue.input)}`;
    case 'invalid_value':
      return `must be ${issue.values.join(' or ')}, not ${show(issue.input)}`;
    case 'too_small':
      return limit('least', issue.minimum, issue.origin);
    case 'too_big':
      return limit('most', issue.maximum, issue.origin);
    case 'invalid_union': {
      if (!(issue.inst instanceof z.ZodDiscriminatedUnion)) return `cannot be ${show(issue.input)}`;
      const kinds = issue.inst.options.map((option) => ((option as z.ZodObject).shape.kind as z.ZodLiteral).value);
      const { kind } = issue.input as { kind?: unknown };
      return `${kind === undefined ? 'is missing' : `${show(kind)} is unknown`}; the kinds are ${kinds.join(', ')}`;
    }
    default:
      return undefined;
  }
}

const unknownKeysIn = (form: Issue[]): number =>
  form.flatMap((issue) => (issue.code === 'unrecognized_keys' && issue.path.length === 0 ? issue.keys : [])).length;

/** Of the forms that a field may take, the one the user meant is the one whose type fits, and that knows most of its keys. */
function closestForm(forms: Issue[][]): Issue[] | undefined {
  const misses = (form: Issue[], code: Issue['code']): boolean =>
    form.some((issue) => issue.path.length === 0 && issue.code === code);
  const fitting = forms
    .filter((form) => !misses(form, 'invalid_type'))
    .sort((a, b) => unknownKeysIn(a) - unknownKeysIn(b));
  return fitting.find((form) => !misses(form, 'invalid_value')) ?? fitting[0];
}

export const NO_SUCH_FORM = 'must be one of';

function flatten(issues: Issue[], prefix: FieldPath): { error: InputError; isUnknownKey: boolean }[] {
  return issues.flatMap((issue) => {
    const path = [...prefix, ...(issue.path as FieldPath)];
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({ error: new InputError(issue.message, [...path, key]), isUnknownKey: true }));
    }
    // A union that words its own error does so for a value that resembles none of its forms.
    const form =
      issue.code === 'invalid_union' && !issue.message.startsWith(NO_SUCH_FORM) ? closestForm(issue.errors) : undefined;
    return form ? flatten(form, path) : [{ error: new InputError(issue.message, path), isUnknownKey: false }];
  });
}

/** The parsed value, or what is wrong. Unknown keys come first: a misspelt key also makes the right one missing. */
export function checkAgainst<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { value: z.output<Schema>; problems?: undefined } | { problems: InputError[] } {
  const parsed = schema.safeParse(input, { error: wording });
  if (parsed.success) return { value: parsed.data };
  const found = flatten(parsed.error.issues, []);
  return { problems: found.sort((a, b) => Number(b.isUnknownKey) - Number(a.isUnknownKey)).map(({ error }) => error) };
}
