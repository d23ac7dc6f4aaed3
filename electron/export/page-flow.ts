/** Text, drawings and tables down the pages of a PDF. */
import type { Table } from '../../engine/report/presentation.ts';
import { fitColumns, type ColumnRange, type TablePart } from '../../engine/report/table-layout.ts';
import { cellTexts, isNumeric } from '../../engine/report/table-text.ts';
import { FONTS, newPdf, placeDrawing, POINTS_PER_MM, type Drawing } from './figures.ts';

const MARGIN = 15 * POINTS_PER_MM;
const INK = '#1c2733';
const MUTED = '#566473';
const ACCENT = '#0b66a3';
const RULE = '#c5ced9';
const TABLE_SIZE = 7.5;
const CELL_GAP = 10;
const MOST_ROWS = 250;
const INDENT = 12;

/** A text column is not squeezed below this, and a word that is wider than the other is broken. */
const PROSE_WIDTH = 75;
const WIDEST_WORD = 150;

export class PageFlow {
  readonly pdf: PDFKit.PDFDocument;
  private readonly width: number;
  /** It waits for what follows, so that it is never left at the foot of a page. */
  private pendingHeading?: string;
  private readonly counts = { sections: 0, figures: 0, tables: 0 };

  constructor(title: string, author = '') {
    this.pdf = newPdf({
      size: 'A4',
      margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: 1.3 * MARGIN },
      bufferPages: true,
      info: { Title: title, Author: author },
    });
    this.width = this.pdf.page.width - 2 * MARGIN;
    this.write(title, 18, INK, FONTS.bold);
  }

  byline(text: string): void {
    this.write(text, 9.5, MUTED);
    this.pdf
      .moveTo(MARGIN, this.pdf.y)
      .lineTo(MARGIN + this.width, this.pdf.y)
      .lineWidth(1)
      .stroke(ACCENT);
    this.pdf.y += 8;
  }

  /** A heading under which nothing is written is left out. */
  heading(text: string): void {
    this.pendingHeading = text;
  }

  paragraph(text: string, isMuted = false): void {
    this.makeRoom(30);
    this.write(text, 9, isMuted ? MUTED : INK);
  }

  bullets(texts: string[]): void {
    const options = { width: this.width - INDENT, lineGap: 1.5 };
    for (const text of texts) {
      this.makeRoom(Math.min(60, 4 + this.pdf.font(FONTS.regular, 9).heightOfString(text, options)));
      const { y } = this.pdf;
      this.pdf.circle(MARGIN + 3, y + 5.5, 1.3).fill(ACCENT);
      this.pdf
        .font(FONTS.regular, 9)
        .fillColor(INK)
        .text(text, MARGIN + INDENT, y, options);
      this.pdf.y += 3;
    }
  }

  caption(text: string, heightBelow: number): void {
    this.makeRoom(heightBelow + 24);
    this.pdf.y += 6;
    this.write(text, 9, INK, FONTS.bold);
  }

  figure(title: string, drawing: Drawing): void {
    this.counts.figures += 1;
    this.caption(`Figure ${this.counts.figures}. ${title}`, drawing.heightMm * POINTS_PER_MM);
    const { y } = this.pdf;
    placeDrawing(this.pdf, drawing, MARGIN + (this.width - drawing.widthMm * POINTS_PER_MM) / 2, y);
    this.pdf.y = y + drawing.heightMm * POINTS_PER_MM + 4;
  }

  table(table: Table): void {
    const [heading, ...rows] = cellTexts({ ...table, rows: table.rows.slice(0, MOST_ROWS) });
    this.counts.tables += 1;
    fitColumns(this.columnRanges(heading, rows), this.width).forEach((part, index) => {
      const title = `Table ${this.counts.tables}. ${table.title}${index > 0 ? ' (continued)' : ''}`;
      this.caption(title, 30 + 13 * Math.min(rows.length, 8));
      this.tablePart(table, part, heading, rows);
    });
    if (table.note) this.paragraph(table.note, true);
    if (table.rows.length > MOST_ROWS)
      this.paragraph(`The first ${MOST_ROWS} of ${table.rows.length} rows. Export the table for all of them.`, true);
  }

  private tablePart(table: Table, part: TablePart, labels: string[], rows: string[][]): void {
    // A heading that is too wide breaks before its unit, and not at a slash within it.
    const heading = labels.map((text, column) => {
      const room = (part.find((each) => each.column === column)?.width ?? 0) - CELL_GAP + 1;
      const isBroken = this.pdf.font(FONTS.bold, TABLE_SIZE).widthOfString(text) > room;
      return isBroken ? text.replace(/ (\([^(]*[/ ][^(]*\))$/, '\n$1') : text;
    });
    const line = (cells: string[], isHeading: boolean): void => {
      const options = ({ column, width }: TablePart[number]): PDFKit.Mixins.TextOptions => ({
        width: width - CELL_GAP + 1,
        align: isNumeric(table, column) ? 'right' : 'left',
      });
      const font = (): PDFKit.PDFDocument =>
        this.pdf.font(isHeading ? FONTS.bold : FONTS.regular, TABLE_SIZE).fillColor(INK);
      const height = 4 + Math.max(...part.map((each) => font().heightOfString(cells[each.column], options(each))));
      if (!isHeading && this.makeRoom(height)) line(heading, true);
      const { y } = this.pdf;
      let x = MARGIN;
      for (const each of part) {
        font().text(cells[each.column], x + CELL_GAP / 2, y + 2, options(each));
        x += each.width;
      }
      this.pdf
        .moveTo(MARGIN, y + height)
        .lineTo(x, y + height)
        .lineWidth(isHeading ? 0.7 : 0.25)
        .stroke(isHeading ? INK : RULE);
      this.pdf.y = y + height;
    };
    line(heading, true);
    for (const cells of rows) line(cells, false);
    this.pdf.y += 8;
  }

  footers(text: string): void {
    const { count } = this.pdf.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.pdf.page.margins.bottom = 0;
      const y = this.pdf.page.height - MARGIN;
      this.pdf
        .font(FONTS.regular, 7.5)
        .fillColor(MUTED)
        .text(text, MARGIN, y, { width: 0.7 * this.width, height: 10, ellipsis: true })
        .text(`Dishwright · page ${page + 1} of ${count}`, MARGIN, y, { width: this.width, align: 'right' });
    }
  }

  private columnRanges(heading: string[], rows: string[][]): ColumnRange[] {
    const widest = (texts: string[], font: string): number =>
      texts.reduce((most, text) => Math.max(most, this.pdf.font(font, TABLE_SIZE).widthOfString(text)), 0) + CELL_GAP;
    return heading.map((text, column) => {
      const cells = rows.map((row) => row[column]);
      const whole = widest(cells, FONTS.regular);
      const words = cells.flatMap((cell) => cell.split(' '));
      const least = Math.max(
        widest(text.split(' '), FONTS.bold),
        widest(words, FONTS.regular),
        Math.min(whole, PROSE_WIDTH),
      );
      return { least: Math.min(WIDEST_WORD, least), most: Math.max(widest([text], FONTS.bold), whole) };
    });
  }

  /** Returns whether it began a page. */
  private makeRoom(height: number): boolean {
    const isFull = this.pdf.y + height + (this.pendingHeading ? 40 : 0) > this.pdf.page.maxY();
    if (isFull) this.pdf.addPage();
    if (this.pendingHeading) {
      this.pdf.y += isFull ? 0 : 10;
      this.counts.sections += 1;
      this.pdf.outline.addItem(this.pendingHeading);
      this.write(`${this.counts.sections}  ${this.pendingHeading}`, 12.5, ACCENT, FONTS.bold);
      this.pendingHeading = undefined;
    }
    return isFull;
  }

  private write(text: string, size: number, colour: string, font = FONTS.regular): void {
    this.pdf.font(font, size).fillColor(colour).text(text, MARGIN, this.pdf.y, { width: this.width, lineGap: 1.5 });
    this.pdf.y += 4;
  }
}
