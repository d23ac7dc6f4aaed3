/** Whether a point or a comma in a table's number marks the decimals or the thousands. */
import { InputError } from '../errors.ts';

/** The digits and marks that a cell starts with, and what follows them. */
const NUMERAL = /^[+\-−]?([\d.,]+)(.*)$/;
/** Such as 12.100 or 12,100, which only the table's other numbers can settle. */
const OPEN = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
const UNGROUPED = /^\d*([.,])\d+$/;

interface Marks {
  decimal?: string;
  thousands?: string;
  /** The mark, if the number alone does not say which it is. */
  open?: string;
}

const withoutSpacers = (cell: string): string => cell.replace(/(?<=\d)['’\s](?=\d{3})/g, '');

function marksOf(text: string): Marks {
  const [, numeral = '', rest = ''] = NUMERAL.exec(text) ?? [];
  const open = /^e[+-]?\d/i.test(rest) ? undefined : OPEN.exec(numeral)?.[1];
  if (open) return { open };
  const decimal = UNGROUPED.exec(numeral)?.[1];
  if (decimal) return { decimal };
  const grouped = GROUPED.exec(numeral);
  return { thousands: grouped?.[1], decimal: grouped?.[2] };
}

/** Gives a function that rewrites any of these cells with a decimal point and no grouping. */
export function plainNumbersAmong(cells: string[]): (cell: string) => string {
  const all = cells.map(withoutSpacers).map(marksOf);
  const decimals = new Set(all.map(({ decimal }) => decimal));
  const groupings = new Set(all.map(({ thousands }) => thousands));
  if (groupings.has('.')) decimals.add(',');
  if (!decimals.has(',')) decimals.add('.');

  return (cell) => {
    const text = withoutSpacers(cell);
    const { open, thousands } = marksOf(text);
    if (open && decimals.has(open) === groupings.has(open))
      throw new InputError(
        `"${cell}" could mean ${text.replace(open, '.')} or ${text.replace(open, '')}; ` +
          'use one decimal mark throughout, and none for thousands',
      );
    const grouping = open && groupings.has(open) ? open : thousands;
    const ungrouped = grouping ? text.replaceAll(grouping, '') : text;
    return ungrouped.replace(/^([+\-−]?\d*),(?=\d+(?![\d.,]))/, '$1.');
  };
}
