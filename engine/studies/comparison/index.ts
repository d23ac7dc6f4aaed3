import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { antennaSchema, overlayAntenna, resolveAntenna } from '../../model/antenna.ts';
import { frequenciesField } from '../../model/frequencies.ts';
import { lostNetworkWarnings, RECEIVER_UNUSED, receiverSchema, usesSharedReceiver } from '../../model/receiver.ts';
import { assemble, feedsField, placeFeeds, requireActiveFeed } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import { apexWarnings, heldApex, sharedBy, workedOutOf } from '../../model/worked-out.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import { presentCases, type CasesResult } from '../common/present-cases.ts';
import type { Case } from '../common/response-task.ts';
import { sensitivitiesOf } from '../common/sensitivity-task.ts';
import { changesOf } from './changes.ts';

const exampleCase = { name: 'As it stands' };

const caseSchema = z
  .strictObject({
    name: z.string().min(1).meta({ title: 'Name' }),
    feeds: feedsField.meta({ description: "Added to the study's own feeds." }).default([]),
    antenna: antennaSchema.meta({ title: 'Changes to the antenna' }).optional(),
    receiver: receiverSchema
      .meta({ title: 'Another receiver', description: "It replaces the model's whole, with its network." })
      .optional(),
    frequencies: frequenciesField.meta({ title: 'Other frequencies' }).optional(),
    method: sweepFields.method.unwrap().meta({ title: 'Another method' }).optional(),
  })
  .meta({ title: 'Case', examples: [exampleCase] });

const schema = z
  .strictObject({
    kind: z.literal('comparison'),
    ...sweepFields,
    cases: z.array(caseSchema).min(1).max(32).meta({ title: 'Cases' }),
  })
  .meta({
    title: 'Comparison of designs',
    examples: [{ kind: 'comparison', frequencies: ['74 MHz'], method: 'auto', cases: [exampleCase] }],
  });

function casesOf({ setup: base, request }: StudyOf<z.output<typeof schema>>): (Case & { name: string })[] {
  return request.cases.map(({ name, frequencies = request.frequencies, method = request.method, ...own }, index) => {
    const path = ['study', 'cases', index, 'feeds'];
    const asGiven = resolveAntenna(overlayAntenna(base.antenna.request, own.antenna ?? {}));
    const built = assemble(asGiven, [...base.feeds, ...placeFeeds(own.feeds, asGiven, path)]);
    const setup = { ...base, ...built, receiver: own.receiver ?? base.receiver };
    requireActiveFeed(setup, path);
    if (own.receiver && !usesSharedReceiver(setup.feeds.map(({ feed }) => feed)))
      throw new InputError(RECEIVER_UNUSED, ['study', 'cases', index, 'receiver']);
    return { name, setup, request: { ...request, frequencies, method } };
  });
}

/** The sensitivity of several designs, side by side. */
export const comparison = studyKind({
  schema,
  check: casesOf,
  shown: (study) => casesOf(study)[0],
  plan: (study) => sensitivitiesOf(casesOf(study)),

  async run(study, sweep): Promise<CasesResult> {
    const cases = casesOf(study);
    const found = await sweep.solve(sensitivitiesOf(cases));
    const workedOut = cases.map(({ setup }) => workedOutOf(setup));
    const lost = study.request.cases.flatMap(({ name, receiver }) =>
      lostNetworkWarnings(`The case "${name}"`, receiver, study.setup.receiver),
    );
    for (const warning of [...apexWarnings(workedOut), ...lost]) sweep.warn(warning);
    return {
      workedOut: sharedBy(workedOut),
      cases: cases.map(({ name }, index) => ({
        name,
        points: found[index],
        workedOut: workedOut[index],
        changes: [...changesOf(study.document, index), ...heldApex(workedOut[index])],
      })),
    };
  },

  present: presentCases,
});
