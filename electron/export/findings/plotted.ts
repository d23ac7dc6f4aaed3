import type { Presentation } from '../../../engine/report/presentation.ts';
import { lowered, rounded, withUnit } from '../../../engine/report/words.ts';
import { greatestBy, leastBy } from './sefd.ts';

const MOST_PLOTS = 3;

/** For a kind of study with no findings of its own: the extremes of the first curve of its first plots. */
export function plottedFindings({ figures }: Presentation): string[] {
  return figures
    .filter((figure) => figure.kind === 'lines')
    .flatMap(({ title, x, y, series }) => {
      const points = (series.at(0)?.points ?? []).flatMap(([at, value]) => (value === null ? [] : [{ at, value }]));
      if (points.length === 0) return [];
      const [least, most] = [leastBy, greatestBy]
        .map((pick) => pick(points, ({ value }) => value))
        .map(
          ({ at, value }) =>
            `${withUnit(rounded(value), y.unit)} (${lowered(x.label)} ${withUnit(rounded(at, 4), x.unit)})`,
        );
      return `${title}, ${series[0].name}: ${least === most ? least : `from ${least} to ${most}`}.`;
    })
    .slice(0, MOST_PLOTS);
}
