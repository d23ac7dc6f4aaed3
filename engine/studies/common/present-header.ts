/** What a result's header says of its inputs, as tables. */
import type { WorkedOut } from '../../model/worked-out.ts';
import { fieldName } from '../../report/names.ts';
import type { Table } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import type { ResultHeader } from './run-options.ts';

export const unitOf = ({ unit }: WorkedOut): string => (unit === 'deg' ? '°' : unit);

export function inputTables({
  workedOut = [],
  columnsRead = [],
}: Pick<ResultHeader, 'workedOut' | 'columnsRead'>): Table[] {
  return [
    tableOf('worked-out', 'Dimensions that were worked out', workedOut, [
      [{ label: 'Dimension' }, ({ parameter }) => fieldName(parameter)],
      [{ label: 'Value', decimals: 4 }, ({ value }) => value],
      [{ label: 'Unit' }, unitOf],
    ]),
    tableOf('columns-read', 'What was taken from each file', columnsRead, [
      [{ label: 'File' }, ({ file }) => file],
      [{ label: 'Quantity' }, ({ quantity }) => quantity],
      [{ label: 'Taken from' }, ({ column }) => column],
    ]),
  ].filter(({ rows }) => rows.length > 0);
}
