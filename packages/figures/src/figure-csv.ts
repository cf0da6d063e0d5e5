import { csvLine } from '@thermosphere/series';
import { isoTime, type Instant } from '@thermosphere/units';
import { axisTitle, isGap, type Axis, type Field, type Figure, type Panel } from './figure.js';

type Cell = number | string | null;

interface Column {
  readonly header: string;
  readonly cells: readonly Cell[];
}

/** Series that share their x values, which then stand once. */
interface Group {
  readonly x: Column;
  readonly series: Column[];
}

function column(axis: Axis, values: ArrayLike<Cell>, ...names: (string | undefined)[]): Column {
  const cell = (value: Cell): Cell =>
    isGap(value) ? null : axis.scale === 'time' ? isoTime(value as Instant) : value;
  return { header: [...names, axisTitle(axis)].filter(Boolean).join(': '), cells: Array.from(values, cell) };
}

function fieldGroup({ x, y, z, colourScale }: Field, panel: Panel): Group {
  const [xs, ys] = [Array.from(x), Array.from(y)];
  return {
    x: column(
      panel.x,
      ys.flatMap(() => xs),
    ),
    series: [
      column(
        panel.y,
        ys.flatMap((value) => xs.map(() => value)),
      ),
      column(
        colourScale,
        z.flatMap((row) => Array.from(row)),
        panel.title,
      ),
    ],
  };
}

function panelGroups(panel: Panel): Group[] {
  const { title, curves = [], bands = [], field } = panel;
  return [
    ...curves.map(({ name, x, y, onRight }) => ({
      x: column(panel.x, x),
      series: [column((onRight && panel.rightY) || panel.y, y, title, name)],
    })),
    ...bands.map(({ name, x, low, high }) => ({
      x: column(panel.x, x),
      series: [column(panel.y, low, title, `${name}, low`), column(panel.y, high, title, `${name}, high`)],
    })),
    ...(field ? [fieldGroup(field, panel)] : []),
  ];
}

/** A figure's data as CSV: a column of x, then each series that shares it, and so on. Headers carry the units. */
export function figureCsv({ panels }: Figure): string {
  const groups = new Map<string, Group>();
  for (const { x, series } of panels.flatMap(panelGroups)) {
    const key = JSON.stringify(x);
    groups.set(key, { x, series: [...(groups.get(key)?.series ?? []), ...series] });
  }
  const columns = [...groups.values()].flatMap(({ x, series }) => [x, ...series]);
  const length = Math.max(...columns.map(({ cells }) => cells.length));
  const rows = Array.from({ length }, (_, row) => columns.map(({ cells }) => cells[row] ?? null));
  return [columns.map(({ header }) => header), ...rows].map((row) => csvLine(row)).join('');
}
