/** A result in sentences with numbers, for the summary of a report. */
import { presentResult, type ResultOf, type StudyResult } from '../../../engine/studies/index.ts';
import * as designs from './designs.ts';
import * as fields from './fields.ts';
import { plottedFindings } from './plotted.ts';
import * as receiving from './receiving.ts';
import { sensitivityFindings } from './sensitivity.ts';
import { trackFindings } from './track.ts';

/** A kind that is not here is summed up from its plots. */
const FINDINGS: { [Kind in StudyResult['kind']]?: (result: ResultOf<Kind>) => string[] } = {
  sensitivity: sensitivityFindings,
  comparison: designs.caseFindings,
  components: designs.caseFindings,
  scan: designs.scanFindings,
  optimise: designs.optimiserFindings,
  tune: designs.tuneFindings,
  tolerance: designs.toleranceFindings,
  assumptions: designs.assumptionFindings,
  convergence: designs.convergenceFindings,
  blockage: fields.blockageFindings,
  beam: fields.beamFindings,
  'method-overlay': fields.overlayFindings,
  'focal-field': fields.focalFindings,
  'grid-leakage': fields.leakageFindings,
  deck: fields.deckFindings,
  'receiver-noise': receiving.receiverFindings,
  'load-match': receiving.loadFindings,
  'noise-match': receiving.noiseMatchFindings,
  combiner: receiving.combinerFindings,
  pointing: receiving.pointingFindings,
  track: trackFindings,
  array: receiving.arrayFindings,
};

export function findingsOf(result: StudyResult): string[] {
  const own = FINDINGS[result.kind] as ((result: StudyResult) => string[]) | undefined;
  const findings = own?.(result) ?? [];
  return findings.length > 0 ? findings : plottedFindings(presentResult(result));
}
