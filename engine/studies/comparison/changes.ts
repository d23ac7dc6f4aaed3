/** What turns a comparison's model into one of its cases. */
import { valueAt } from '../../errors.ts';
import type { SetupDocument } from '../../model/parameters.ts';
import { presets } from '../../model/presets.ts';
import type { Change } from '../../report/presentation.ts';

type Written = Record<string, Change['value'] | undefined>;

const isBlock = (value: unknown): value is Written => typeof value === 'object' && !Array.isArray(value);

/** As `overlayAntenna` lays one block over the other. */
function antennaChanges(base: unknown, own: Written = {}): Change[] {
  return Object.entries(own).flatMap(([key, value]): Change[] => {
    const under = valueAt(base, [key]);
    if (value === undefined || (value === true && isBlock(under))) return [];
    return [{ path: ['antenna', key], value: isBlock(value) && isBlock(under) ? { ...under, ...value } : value }];
  });
}

export function changesOf(document: SetupDocument, index: number): Change[] {
  const {
    antenna,
    feeds = [],
    receiver,
    frequencies,
    method,
  } = valueAt(document, ['study', 'cases', index]) as Written;
  const { preset } = document.antenna;
  const shared = document.feeds ?? (preset ? presets[preset].feeds : []);
  const allFeeds = [...(shared as object[]), ...(feeds as object[])];
  const keepsFeeds = (feeds as object[]).length === 0 && (document.feeds || !valueAt(antenna, ['preset']));
  const others = { receiver, 'study.frequencies': frequencies, 'study.method': method };
  return [
    ...antennaChanges(document.antenna, antenna as Written),
    ...(keepsFeeds ? [] : [{ path: ['feeds'], value: allFeeds }]),
    ...Object.entries(others).flatMap(([path, value]) => (value === undefined ? [] : { path: path.split('.'), value })),
  ];
}
