import { clockTime } from '../../../engine/formats/clock-times.ts';
import type { ResultOf } from '../../../engine/studies/index.ts';
import { fixed, jansky, mhz, rounded, withUnit } from '../../../engine/report/words.ts';
import { greatestBy, leastBy } from './sefd.ts';

export function trackFindings(result: ResultOf<'track'>): string[] {
  const { targetName, siteName, date, places, points, riseHours, transitHours, setHours, elevationLimitDeg } = result;
  const highestDeg = greatestBy(places, (place) => place.elevationDeg).elevationDeg;
  const limit = elevationLimitDeg > 0 ? `${rounded(elevationLimitDeg)}°` : 'the horizon';
  const span =
    riseHours === null || setHours === null ? 'all day' : `from ${clockTime(riseHours)} to ${clockTime(setHours)} UTC`;
  const { frequencyMHz, looks, passNoiseJy } = leastBy(points, (point) => point.passNoiseJy);
  const sefds = looks.flatMap((look) => look?.sefdJy ?? []);
  return [
    `${targetName} transits at ${siteName} at ${clockTime(transitHours)} UTC on ${date}, at ${fixed(highestDeg, 1)}° elevation. It is above ${limit} ${span}.`,
    `At ${mhz(frequencyMHz)} the SEFD along its track is between ${jansky(Math.min(...sefds))} and ${jansky(Math.max(...sefds))}, and the whole pass gives a thermal noise of ${withUnit(rounded(1000 * passNoiseJy), 'mJy')} in one polarisation.`,
  ];
}
