/** Numbers to plot. `null` or NaN is a gap. */
export type PlotValues = ArrayLike<number | null>;

/** An axis, or the colour scale of a field. */
export interface Axis {
  readonly label: string;
  /** Shown in brackets after the label. */
  readonly unit?: string;
  /** On a `time` axis the values are instants. Linear unless given. */
  readonly scale?: 'linear' | 'log' | 'time';
  /** The two ends, in the data's own values, also on a logarithmic axis. */
  readonly range?: readonly [number, number];
}

/** One named series. Curves of one name share their colour and their legend entry. */
export interface Curve {
  readonly name: string;
  /** Numbers, or the names of categories. */
  readonly x: PlotValues | readonly string[];
  readonly y: PlotValues;
  /** `steps` holds each value until the next x. A line unless given. */
  readonly style?: 'line' | 'dashed' | 'dotted' | 'steps' | 'points' | 'line-and-points' | 'bars';
  /** A place in the palette, from 0, to tie related curves together. */
  readonly colour?: number;
  /** Reads the curve against the panel's `rightY`. */
  readonly onRight?: boolean;
}

/** A shaded range, such as an error band. */
export interface Band {
  readonly name: string;
  readonly x: PlotValues;
  readonly low: PlotValues;
  readonly high: PlotValues;
  /** A place in the palette, from 0. */
  readonly colour?: number;
}

/** A quantity over two axes, shown as colour. */
export interface Field {
  readonly x: PlotValues;
  readonly y: PlotValues;
  /** One row for each y, holding one value for each x. */
  readonly z: readonly PlotValues[];
  readonly colourScale: Axis;
  /** For a signed quantity: blue below zero, white at zero and red above, with equal ends. On a logarithmic scale, the centre is 1. */
  readonly diverging?: boolean;
  /** A heat map unless given. */
  readonly style?: 'heatmap' | 'contours';
}

/** A labelled line across a panel, at one x or one y. */
export type Guide = { readonly label: string } & ({ readonly x: number } | { readonly y: number });

/** One pair of axes and what is drawn on them. */
export interface Panel {
  readonly title?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly rightY?: Axis;
  readonly curves?: readonly Curve[];
  readonly bands?: readonly Band[];
  readonly field?: Field;
  readonly guides?: readonly Guide[];
}

/** A figure, as plain data. Stacked panels with the same x label share that axis. */
export interface Figure {
  readonly title: string;
  readonly panels: readonly Panel[];
  /** Panels in a row, on a wide screen. One unless given. */
  readonly columns?: 1 | 2;
}

/** What a ready-made figure lets you choose. For more, change the figure itself, which is plain data. */
export interface FigureOptions {
  /** In place of the usual title. */
  readonly title?: string;
}

/** A figure of one panel. */
export function plot({ title, ...panel }: Panel & { readonly title: string }): Figure {
  return { title, panels: [panel] };
}

export const axisTitle = ({ label, unit }: Axis): string => (unit ? `${label} (${unit})` : label);

/** The axis that a curve is read against. */
export const yAxisOf = ({ onRight }: Curve, panel: Panel): Axis => (onRight && panel.rightY) || panel.y;

export const isGap = (value: unknown): boolean =>
  value === null || value === undefined || Number.isNaN(value);
