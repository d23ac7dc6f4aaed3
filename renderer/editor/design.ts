import type { Draft } from '../../electron/store/records.ts';
import { parseSetup } from '../../engine/model/parameters.ts';
import { sweepFields } from '../../engine/model/sweep.ts';
import { withChanges } from '../../engine/model/with-parameter.ts';
import { heldApex, workedOutOf } from '../../engine/model/worked-out.ts';
import type { Change } from '../../engine/report/presentation.ts';
import { parseStudy, respeltStudy, shownCase } from '../../engine/studies/index.ts';
import type { Model } from './new-study.ts';

/** An older result does not say where the struts' apex was: while it varied a feed, it held that of the model. */
function withApex(model: Model, changes: Change[]): Change[] {
  const changesBlock = (block: string): boolean => changes.some(({ path }) => path[0] === block);
  const isUnsaid = changesBlock('feeds') && !changesBlock('antenna');
  return isUnsaid ? [...heldApex(workedOutOf(parseSetup(model))), ...changes] : changes;
}

/** The model with a design in it, and its study as it was. */
export function withDesign(document: Draft, changes: Change[]): Draft & Model {
  return withChanges(respeltStudy(document) as Model, changes);
}

/** The frequencies and the method of the model's own study. A design that is made on them agrees with its plots. */
export function ownSweep(document: Draft): { hertz: number[]; frequencies?: string[]; method?: string } {
  const { frequencies: hertz = [], method } = shownCase(parseStudy(document))?.request ?? {};
  const frequencies = hertz.length > 0 ? hertz.map((each) => `${each} Hz`) : undefined;
  return { hertz, frequencies, method: method === 'po' ? 'hybrid' : method };
}

/** A design that a study hands back, as a study of its sensitivity that is solved in the same way. */
export function designOf(document: Draft, changes: Change[], description: string): Draft {
  const design = withDesign(document, withApex(respeltStudy(document) as Model, changes));
  const { frequency, among, ...study } = design.study ?? {};
  const tuned = frequency && { frequencies: [...new Set([among ?? [], frequency].flat())] };
  const sweep = Object.entries(study).filter(([key]) => key in sweepFields);
  return { ...design, description, study: { kind: 'sensitivity', ...(tuned as object), ...Object.fromEntries(sweep) } };
}
