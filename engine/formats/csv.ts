/** Tables of numbers as spreadsheets and instruments save them. */
import Papa from 'papaparse';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { hoursOf, isClockTime } from './clock-times.ts';
import { plainNumbersAmong } from './number-marks.ts';
import { splitQuantity } from './quantities.ts';

export interface DataColumn {
  label: string;
  /** From the heading, a row of units under it, or the cells. Empty if there is none. */
  unit: string;
  /** Null for an empty cell. */
  values: (number | null)[];
}

export interface CsvTable {
  columns: DataColumn[];
  /** The title and comment rows above the numbers. */
  preamble: string;
  /** A sentence for each column or row that gave no numbers. */
  notes: string[];
}

/** The parts of "310 ± 25". */
const withError = (cell: string): string[] => cell.split(/\s*(?:±|\+\/-)\s*/);

const EMPTY = /^(|-+|–|—|n\/?a|#n\/a|nan|null|none)$/i;
/** What a row of units has under a pure number. */
const NO_UNIT = /^(|-+|–|—|mag\.?|lin(ear)?|ratio)$/i;
const NUMERIC = /^[+\-−]?[.,]?\d[\d.,'’\s]*(e[+-]?\d+)?\s*[a-zΩ°%]{0,8}$/i;
const looksNumeric = (cell: string): boolean => withError(cell).every((part) => NUMERIC.test(part));

/** Without its quotes, and without the ":1" of a standing-wave ratio. */
const bareCell = (cell: string): string =>
  cell
    .trim()
    .replace(/[０-９．－]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^"(.*)"$/, '$1')
    .replace(/^(\d+[.,]\d+) ?: ?1$/, '$1');

/** Such as #DIV/0!, which is a cell and no comment. */
const SHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;
const isComment = (cell: string): boolean => /^[#!]/.test(cell) && !SHEET_ERROR.test(cell);

interface Row {
  line: number;
  cells: string[];
}

function rowsWith(text: string, delimiter: string): Row[] {
  const rows =
    delimiter === ' '
      ? text.split('\n').map((line) => line.trim().split(/\s+(?![([])/))
      : Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data;
  return rows
    .map((cells, index) => ({ line: index + 1, cells: cells.map(bareCell) }))
    .filter(({ cells }) => cells.some(Boolean));
}

const isData = ({ cells }: Row): boolean =>
  !isComment(cells[0]) && cells.filter(looksNumeric).length + Number(isClockTime(cells[0])) >= 2;

const isPartlyData = ({ cells }: Row): boolean =>
  cells.some(looksNumeric) && cells.every((cell) => looksNumeric(cell) || EMPTY.test(cell) || SHEET_ERROR.test(cell));

/** A row that starts as the data do is no heading, whatever else it holds. */
const isSpoiltData = ({ cells }: Row, next: Row): boolean =>
  cells.length === next.cells.length && looksNumeric(cells[0]) && !/[a-df-z]/i.test(cells[0]);

/** Below the numbers: words alone, or a comment. */
const isFootnote = ({ cells }: Row): boolean =>
  isComment(cells[0]) || (/^[\p{L}*]/u.test(cells[0]) && !cells.some(looksNumeric));

/** The first that gives the most rows of numbers: a comma among semicolons or tabs is a decimal comma. */
function delimiterOf(text: string): string {
  const sample = text.split('\n', 200).join('\n');
  const scores = ['\t', ';', '|', ',', ' '].map((delimiter) => ({
    delimiter,
    rows: rowsWith(sample, delimiter).filter(isData).length,
  }));
  return scores.reduce((best, each) => (each.rows > 1.5 * best.rows ? each : best)).delimiter;
}

/** The unit is in the last brackets, unless they hold ports, as in "dB(S(1,1))", or else it is the last word. */
function headingOf(text: string): { label: string; unit: string } {
  const match =
    /^(.*?)\s*[([（]\s*(?![SZ]?[\d,]+\))([^()[\]]*?)\s*[)\]）]$/.exec(text) ??
    /^(.*?)(?:\s+in\s+|[\s_/,]+|^)([kMG]?Hz|[kmM]?Jy|K|dB[im]?|ohms?|Ω|m|deg(?:rees)?|°|arcmin|arcsec|rad|%)$/i.exec(
      text,
    );
  return { label: (match?.[1] ?? text).replace(/^#\s*/, ''), unit: match?.[2] ?? '' };
}

/** Comment rows and empty rows are skipped. Every column that has a heading or a cell is returned, or named in a note. */
export function readCsv(text: string, fileName: string): CsvTable {
  const rows = rowsWith(text, delimiterOf(text));
  let first = rows.findIndex(isData);
  if (first < 0) throw new InputError('there is no row with two or more numbers', { file: fileName });
  while (first > 1 && (isPartlyData(rows[first - 1]) || isSpoiltData(rows[first - 1], rows[first]))) first--;
  const end = rows.findLastIndex((row) => !isFootnote(row)) + 1;
  const data = rows.slice(first, end).filter(({ cells }) => !isComment(cells[0]));
  if (data.length > LIMITS.tableRows)
    throw new InputError(`there are ${data.length} rows; the most is ${LIMITS.tableRows}`, { file: fileName });
  const above = rows
    .slice(0, first)
    .filter(({ cells }) => cells.filter((cell) => !EMPTY.test(cell)).length >= 2)
    .filter(({ cells }) => !(isComment(cells[0]) && cells.some(looksNumeric)));
  const isUnitRow =
    above.length > 1 && above[above.length - 1].cells.every((cell) => NO_UNIT.test(cell) || !headingOf(cell).label);
  const [headings, units] = isUnitRow ? above.slice(-2) : above.slice(-1);
  if (!headings)
    throw new InputError('the numbers have no heading; add a row such as "Frequency (MHz), SEFD (kJy)"', {
      file: fileName,
      line: rows[first].line,
    });
  if (headings.cells.length > LIMITS.tableColumns)
    throw new InputError(`there are ${headings.cells.length} columns; the most is ${LIMITS.tableColumns}`, {
      file: fileName,
      line: headings.line,
    });
  const surplus = data.find(({ cells }) => cells.slice(headings.cells.length).some(Boolean));
  if (surplus)
    throw new InputError(
      'there are more values than headings; if commas are decimal, part the values with semicolons',
      { file: fileName, line: surplus.line },
    );
  const plain = plainNumbersAmong(data.flatMap(({ cells }) => cells.filter(looksNumeric).flatMap(withError)));

  const columnOf = (heading: string, index: number, texts: string[]): DataColumn => {
    const column: DataColumn = { ...headingOf(heading), values: [] };
    column.unit ||= headingOf(units?.cells[index] ?? '').unit;
    for (const [row, { line }] of data.entries()) {
      const cell = texts[row];
      try {
        const { value, unit } = EMPTY.test(cell) ? { value: null, unit: '' } : splitQuantity(plain(cell), column.unit);
        column.unit ||= unit;
        if (unit && unit.toLowerCase() !== column.unit.toLowerCase())
          throw new InputError(`"${cell}" is not in ${column.unit}, as the rest are`);
        column.values.push(value);
      } catch (error) {
        throw error instanceof InputError
          ? new InputError(`under "${heading}", ${error.message}`, { file: fileName, line })
          : error;
      }
    }
    const unusable =
      /Hz$/i.test(column.unit) && index >= 0 ? column.values.findIndex((value) => !(Number(value) > 0)) : -1;
    if (unusable >= 0)
      throw new InputError(`under "${heading}", a positive frequency is needed`, {
        file: fileName,
        line: data[unusable].line,
      });
    return column;
  };

  // Keysight's analysers close their data with END.
  const notes = rows
    .slice(end)
    .filter(({ cells }) => !isComment(cells[0]) && !/^END$/i.test(cells.join('')))
    .slice(0, 1)
    .map(({ line }) => `The text from line ${line} on has no numbers, and is passed over.`);
  const columns = headings.cells.flatMap((written, index): DataColumn[] => {
    const heading = written || `Column ${index + 1}`;
    const texts = data.map(({ cells }) => cells[index] ?? '');
    if (
      texts.some(isClockTime) &&
      texts.every((cell) => isClockTime(cell) || EMPTY.test(cell)) &&
      !/^dec|lat/i.test(heading)
    )
      return [{ label: heading.replace(/\s*[([]h+:m.*/i, ''), unit: 'h', values: hoursOf(texts) }];
    if (!texts.some(looksNumeric)) {
      if (written || texts.some(Boolean)) notes.push(`The column "${heading}" has no numbers, and is passed over.`);
      return [];
    }
    const parts = texts.map((cell) => (looksNumeric(cell) && withError(cell).length === 2 ? withError(cell) : [cell]));
    const [values, errors] = [0, 1].map((part) => parts.map((each) => each.at(part) ?? ''));
    const column = columnOf(heading, index, values);
    if (!errors.some(Boolean)) return [column];
    const spread = columnOf('Error', -1, errors);
    column.unit ||= spread.unit === '%' ? '' : spread.unit;
    return [column, { ...spread, label: `${column.label} error` }];
  });
  const titles = rows.slice(0, first).filter((row) => row !== headings && row !== units);
  return { columns, notes, preamble: titles.map(({ cells }) => cells.join(' ')).join('\n') };
}
