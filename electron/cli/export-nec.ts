import { basename } from 'node:path';
import { InputError } from '../../engine/errors.ts';
import { writeDeck } from '../../engine/formats/nec/write.ts';
import { frequencyField } from '../../engine/formats/quantity-fields.ts';
import { guidelineWarnings } from '../../engine/mesh/guidelines.ts';
import { meshSetup } from '../../engine/mesh/index.ts';
import { activePorts } from '../../engine/model/setup.ts';
import { portLoadsOf } from '../../engine/model/terminations.ts';
import { shownCase } from '../../engine/studies/index.ts';
import { readQuantity } from './quantity-option.ts';
import { withStudyFile } from './study-file.ts';

/** One mesh serves the whole deck: that of the highest frequency. A study of several cases gives its first. */
export function exportNec(file: string, options: { frequency?: string }): Promise<void> {
  const chosen = options.frequency && [readQuantity('--frequency', options.frequency, 'MHz', frequencyField)];
  return withStudyFile(file, (study, document) => {
    const sweep = shownCase(study);
    const { setup } = sweep ?? study;
    if (activePorts(setup) === 0)
      throw new InputError('a deck needs an active feed to drive; list one here', ['feeds']);
    const frequenciesHz = chosen || sweep?.request.frequencies;
    if (!frequenciesHz) throw new InputError('this kind of study has no sweep; give --frequency', ['study', 'kind']);
    const model = meshSetup(setup, Math.max(...frequenciesHz));
    for (const warning of guidelineWarnings(model.wires, frequenciesHz, model.surroundings?.ground))
      console.error(`Warning: ${warning}`);
    process.stdout.write(writeDeck(model, document.name ?? basename(file), frequenciesHz, portLoadsOf(setup)));
  });
}
