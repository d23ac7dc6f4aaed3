/** The values that a scan or a search of one parameter starts with. */
import { wavelengthM } from '../../engine/constants.ts';
import { parseQuantity } from '../../engine/formats/quantities.ts';
import { roundNearest, significant } from '../../engine/math/numbers.ts';
import { parseSetup, type SetupDocument } from '../../engine/model/parameters.ts';
import { withParameter } from '../../engine/model/with-parameter.ts';
import { unlessFaulty, type Parameter } from './parameters.ts';

type Written = string | number;

export interface Range {
  from: Written;
  to: Written;
  step: Written;
}

/** A range has this many steps on each side of the present value. */
const REACH = 3;

/** A place changes the SEFD on the scale of a wavelength, and a size in proportion to itself. */
const PLACE = /(\.z|Z|\.offset|\.inFrontOfSubreflector|\])$/;
const PLACE_STEP_WAVELENGTHS = 0.05;

const SLOW = ['resistance', 'temperature'];

/** In the parameter's own unit. */
function usualStep({ text, value, unit, dimension }: Parameter, frequencyHz: number): number {
  if (dimension === 'length' && (PLACE.test(text) || value === 0))
    return (PLACE_STEP_WAVELENGTHS * wavelengthM(frequencyHz)) / parseQuantity(`1 ${unit}`, 'length');
  if (dimension === 'angle')
    return parseQuantity(text.endsWith('tilt') ? '1 deg' : '10 deg', 'angle') / parseQuantity(`1 ${unit}`, 'angle');
  const isSlow = SLOW.includes(dimension ?? '') || /^feeds.*radius$|\breceiver\./.test(text);
  return Math.abs(value) * (isSlow ? 0.2 : 0.04) || 1;
}

/**
 * Seven values with the present one in the middle. Where the model would refuse an end, as it does a ring that is off
 * its struts, the range is moved to one side, and then made narrower.
 */
export function startingRange(document: SetupDocument, parameter: Parameter, frequencyHz: number): Range {
  const { path, value, unit } = parameter;
  const written = (number: number): Written => {
    const rounded = significant(Number(number.toFixed(9)), 9);
    return unit ? `${rounded} ${unit}` : rounded;
  };
  const usual = roundNearest(unlessFaulty(() => usualStep(parameter, frequencyHz)) ?? 1);
  const ranges = [usual, usual / 10].flatMap((step) =>
    [REACH, 0, 2 * REACH].map((below) => ({
      from: written(value - below * step),
      to: written(value + (2 * REACH - below) * step),
      step: written(step),
    })),
  );
  const isTaken = (end: Written): unknown => unlessFaulty(() => parseSetup(withParameter(document, path, end)));
  return ranges.find(({ from, to }) => isTaken(from) && isTaken(to)) ?? ranges[0];
}
