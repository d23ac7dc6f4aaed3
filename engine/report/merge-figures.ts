/** The figures of several runs as one set: those with the same id and axes share a plot. */
import type { Axis, Figure, LineFigure, SmithFigure } from './presentation.ts';

export interface RunFigures {
  name: string;
  figures: Figure[];
}

interface Part {
  name: string;
  figure: LineFigure | SmithFigure;
}

const AT_FREQUENCY = / at ([\d.]+ MHz(?: \(\w+\))?)/;

/** Under an id and a title that name the run, which comes `index`th. */
export function apart<Item extends { id: string; title: string }>(item: Item, name: string, index: number): Item {
  return { ...item, id: `${item.id}-${index + 1}`, title: `${name}: ${item.title}` };
}

function canShare(a: Part['figure'], b: Part['figure']): boolean {
  if (a.kind === 'smith' || b.kind === 'smith') return a.kind === b.kind && !('contours' in a);
  const meaning = ({ x, y, referenceOhm }: LineFigure): string => [x.label, x.unit, y.unit, referenceOhm].join();
  return meaning(a) === meaning(b);
}

/** An end stays fixed only if every run fixes it, and then at the furthest. */
function spanning(axes: Axis[]): Axis {
  const end = (key: 'min' | 'max'): number | undefined =>
    axes.every((axis) => axis[key] !== undefined) ? Math[key](...axes.map((axis) => axis[key]!)) : undefined;
  return { ...axes[0], min: end('min'), max: end('max') };
}

/** Where the runs' titles name different frequencies, the legend names them instead. */
function joined(parts: Part[]): Figure {
  const [{ figure: first }] = parts;
  const frequencyOf = ({ title }: Figure): string | undefined => AT_FREQUENCY.exec(title)?.[1];
  const isOneFrequency = parts.every(({ figure }) => frequencyOf(figure) === frequencyOf(first));
  const series = parts.flatMap(({ name, figure }) => {
    const main = figure.series.filter((each) => !each.isMinor);
    const suffix = !isOneFrequency && frequencyOf(figure) ? `, ${frequencyOf(figure)}` : '';
    return main.map((each) => ({
      ...each,
      name: (main.length > 1 || /\d MHz\b/.test(each.name) ? `${name}: ${each.name}` : name) + suffix,
    }));
  });
  const title = isOneFrequency ? first.title : first.title.replace(AT_FREQUENCY, '');
  if (first.kind === 'smith') return { ...first, series } as SmithFigure;
  const all = parts.map(({ figure }) => figure as LineFigure);
  const marks = all.flatMap((figure) => figure.marks ?? []);
  return {
    ...first,
    title,
    x: spanning(all.map(({ x }) => x)),
    y: spanning(all.map(({ y }) => y)),
    series,
    ...(marks.length > 0 && { marks }),
  } as LineFigure;
}

export function mergeFigures(runs: RunFigures[]): Figure[] {
  const plots = new Map<string, Part[] | Figure>();
  runs.forEach(({ name, figures }, index) => {
    for (const figure of figures) {
      const earlier = plots.get(figure.id) ?? [];
      if (figure.kind !== 'map' && Array.isArray(earlier) && earlier.every((part) => canShare(part.figure, figure))) {
        plots.set(figure.id, [...earlier, { name, figure }]);
        continue;
      }
      const own = apart(figure, name, index);
      plots.set(own.id, own);
    }
  });
  return [...plots.values()].map((plot) => (Array.isArray(plot) ? joined(plot) : plot));
}
