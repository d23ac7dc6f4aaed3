/** What a result looks like, free of any chart library. The window, the CLI and reports all draw from these. */
import type { Bar, Quantity } from '../formats/measurement/column.ts';

/** An end that is left out is found as usual. */
export interface Limits {
  min?: number;
  max?: number;
}

export interface Axis {
  label: string;
  /** Empty for a pure number. */
  unit: string;
  scale?: 'linear' | 'log';
  min?: number;
  max?: number;
  /** The reader's own, in place of `min` and `max`. */
  limits?: Limits;
  /** The measured quantities that belong on it. */
  holds?: Quantity[];
}

export interface Series {
  name: string;
  /** Finite (x, y) pairs; a null y is a gap in the line. */
  points: [number, number | null][];
  /** `markers` is for published or measured values drawn beside a computed curve. `stacked` is a band on those before it. */
  style?: 'line' | 'markers' | 'stacked';
  /** The ends of each point's error bar. */
  bars?: (Bar | null)[];
  /** Of a pattern. */
  frequencyMHz?: number;
  /** Left out where several runs are drawn together. */
  isMinor?: boolean;
  /** By the reader. */
  isHidden?: boolean;
}

export interface LineFigure {
  kind: 'lines';
  /** Unique within one presentation, and the same for the same plot of another run. */
  id: string;
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  /** What its S-parameters or VSWR are referred to. */
  referenceOhm?: number;
  /** Vertical lines at values of x that the reader must not overlook. */
  marks?: { x: number; label: string }[];
}

export interface MapFigure {
  kind: 'map';
  id: string;
  title: string;
  x: Axis;
  y: Axis;
  value: Axis;
  xValues: number[];
  yValues: number[];
  /** One row for each y value. */
  values: (number | null)[][];
  /** Drawn over the map. */
  outlines?: Series[];
  /** Ringed and named on the map. */
  places?: { name: string; x: number; y: number }[];
}

export interface SmithFigure {
  kind: 'smith';
  id: string;
  title: string;
  referenceOhm: number;
  series: (Omit<Series, 'points'> & { points: [frequencyMHz: number, resistance: number, reactance: number][] })[];
  /** Closed curves of impedance, such as noise circles. Each is labelled with its name. */
  contours?: { name: string; points: [resistance: number, reactance: number][] }[];
}

export type Figure = LineFigure | MapFigure | SmithFigure;

/** A new value for one field of a study. */
export interface Change {
  path: readonly (string | number)[];
  value: string | number | boolean | object | unknown[];
}

export interface Column {
  label: string;
  unit?: string;
  /** Digits after the decimal point. Without this or `digits`, a number is shown as it is. */
  decimals?: number;
  /** Significant digits. */
  digits?: number;
}

export interface Table {
  id: string;
  title: string;
  columns: Column[];
  /** A null cell has no value and is shown as a dash. */
  rows: (string | number | null)[][];
  /** A sentence or two that the table cannot be read without. */
  note?: string;
  /** For each row that is a design, what turns the run's model into it. */
  variants?: Change[][];
}

export interface Presentation {
  /** The most telling one first. */
  figures: Figure[];
  tables: Table[];
}
