/** The dimensions that were worked out for several designs. */
import { sharedBy, type WorkedOut } from '../../model/worked-out.ts';
import { fieldName } from '../../report/names.ts';
import type { Table } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import { unitOf } from './present-header.ts';

interface Design {
  name: string;
  workedOut?: WorkedOut[];
}

/** Those that differ between the designs. */
export function variedDimensionTables(designs: Design[]): Table[] {
  const lists = designs.map(({ workedOut = [] }) => workedOut);
  const shared = new Set(sharedBy(lists).map(({ parameter }) => parameter));
  const varied = new Map(lists.flat().flatMap((each) => (shared.has(each.parameter) ? [] : [[each.parameter, each]])));
  if (varied.size === 0) return [];
  const columns = [...varied].map(([parameter, first]): ColumnOf<Design> => [
    { label: fieldName(parameter), unit: unitOf(first), decimals: 4 },
    (_, row) => lists[row].find((each) => each.parameter === parameter)?.value ?? null,
  ]);
  return [
    tableOf('worked-out-each', 'Dimensions that were worked out for each design', designs, [
      [{ label: 'Design' }, ({ name }) => name],
      ...columns,
    ]),
  ];
}
