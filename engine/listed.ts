/**
 * Such as "a, b and c". More than `most` items are cut to the first `shown`, and the rest are counted.
 * `Intl.ListFormat` gives the same, but its first use loads locale data for longer than a small deck takes to solve.
 */
export function listed(items: string[], most = Infinity, shown = most - 1): string {
  const kept = items.length > most ? [...items.slice(0, shown), `${items.length - shown} more`] : items;
  return kept.length < 2 ? kept.join('') : `${kept.slice(0, -1).join(', ')} and ${kept.at(-1)}`;
}
