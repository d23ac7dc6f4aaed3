import { InputError } from '../errors.ts';

/** The equations were solved, but the model is too poor for the solution to mean anything. */
export class Unsound extends InputError {}
