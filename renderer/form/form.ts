/** What connects the controls of a form to the document that it edits. */
import { computed, inject, provide, reactive, type Component, type InjectionKey } from 'vue';
import { formatPath, type FieldPath, type InputError } from '../../engine/errors.ts';
import type { Provenance } from '../../engine/model/presets.ts';
import { methodName } from '../../engine/report/names.ts';
import { startsWith, valueAt } from './paths.ts';
import { humanize, type Schema } from './schema.ts';

/** The value that a field takes from a preset while the document gives none. */
export interface Inherited {
  value: unknown;
  provenance?: Provenance;
}

/** At the end of a field's caption, under its control, or above an object's fields. */
export type Place = 'caption' | 'below' | 'above';

export interface Form {
  document(): unknown;
  problems(): InputError[];
  edit(path: FieldPath, value: unknown): void;
  inherited(path: FieldPath): Inherited | undefined;
  choiceTitle(path: FieldPath, choice: string): string | undefined;
}

/** What only the form of a whole model has. */
export interface ModelForm {
  /** Buttons and notes for a field. Each is given its `path`. */
  extras(path: FieldPath, place: Place): Component[];
  /** What a new entry or form starts as in this document, where that is not the schema's example. */
  startingValue(path: FieldPath, schema: Schema): unknown;
  /** Changes the kind of the study, which depends on the rest of the document. */
  changeStudy(kind: unknown): void;
  /** The numbers that a study can vary. */
  parameters(): { value: string; label: string }[];
  chooseParameter(path: FieldPath, parameter: string): void;
}

/** The props of every control. */
export interface FieldProps {
  schema: Schema;
  path: FieldPath;
  required?: boolean;
  /** Whether something around the control already names it. */
  bare?: boolean;
}

export interface Field {
  readonly path: FieldPath;
  readonly label: string;
  /** What the document holds. */
  readonly value: unknown;
  readonly inherited: Inherited | undefined;
  /** What applies while the document holds nothing. */
  readonly fallback: unknown;
  /** What is wrong with the field or anything in it. */
  readonly problems: InputError[];
  set(value: unknown): void;
  choiceTitle(choice: string): string;
}

const NO_MODEL: ModelForm = {
  extras: () => [],
  startingValue: () => undefined,
  changeStudy: () => undefined,
  parameters: () => [],
  chooseParameter: () => undefined,
};

const FORM: InjectionKey<Form & ModelForm> = Symbol('form');
const FIELD: InjectionKey<Component<FieldProps>> = Symbol('field');

/** `field` draws a field of any schema. The controls that hold other fields get it from here, since it imports them. */
export function provideForm(field: Component<FieldProps>, form: Form & Partial<ModelForm>): void {
  provide(FIELD, field);
  provide(FORM, { ...NO_MODEL, ...form });
}

export function useNestedField(): Component<FieldProps> {
  return inject(FIELD)!;
}

export function useForm(): Form & ModelForm {
  return inject(FORM)!;
}

export function useField(props: FieldProps): Field {
  const form = useForm();
  const inherited = computed(() => form.inherited(props.path));
  return reactive({
    path: computed(() => props.path),
    label: computed(() => props.schema.title ?? humanize(String(props.path.at(-1)))),
    value: computed(() => valueAt(form.document(), props.path)),
    inherited,
    fallback: computed(() => inherited.value?.value ?? props.schema.default),
    problems: computed(() => form.problems().filter((problem) => startsWith(problem.path, props.path))),
    set: (value: unknown) => form.edit(props.path, value),
    choiceTitle: (choice: string) => form.choiceTitle(props.path, choice) ?? methodName(choice.replaceAll('-', ' ')),
  });
}

/** A problem's message without the path, which its place on the form makes plain. */
export function causeOf({ path, message }: InputError): string {
  const prefix = `${formatPath(path)}: `;
  return message.startsWith(prefix) ? message.slice(prefix.length) : message;
}
