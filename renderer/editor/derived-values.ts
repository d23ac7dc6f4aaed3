import { formatPath, InputError, type FieldPath } from '../../engine/errors.ts';
import { significant } from '../../engine/math/numbers.ts';
import { parseSetup, type SetupDocument } from '../../engine/model/parameters.ts';
import { workedOutOf } from '../../engine/model/worked-out.ts';

/** What was worked out for a dimension of the struts or the subreflector, as it would be typed. */
export function derivedValue(document: unknown, path: FieldPath): string | undefined {
  if (!/^antenna\.(struts|subreflector)\./.test(formatPath(path))) return undefined;
  try {
    const found = workedOutOf(parseSetup(document as SetupDocument)).find(
      (each) => each.parameter === formatPath(path),
    );
    return found && `${significant(found.value, 5)} ${found.unit}`;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
