import { plot, TIME_AXIS, type Axis, type Figure } from '@thermosphere/figures';
import type { Instant } from '@thermosphere/units';

const MOST_DRAWN = 20_000;

/** Values along a file of any length, for a plot. Past 20,000 rows it keeps every second, then every fourth… */
export class TrackPlot {
  private kept: { row: number; time: Instant; values: readonly (number | null)[] }[] = [];
  private rows = 0;
  private stride = 1;

  add(time: Instant, values: readonly (number | null)[]): void {
    if (this.rows++ % this.stride !== 0) return;
    if (this.kept.push({ row: this.rows, time, values }) <= MOST_DRAWN) return;
    this.kept = this.kept.filter((_, at) => at % 2 === 0);
    this.stride *= 2;
  }

  /** Against time, or against the row's number if all rows share one time. */
  figure(title: string, y: Axis, names: readonly string[]): Figure {
    const { kept, stride } = this;
    const isTimed = kept.some(({ time }) => time !== kept[0].time);
    const x = kept.map(({ row, time }) => (isTimed ? time : row));
    return plot({
      title: stride > 1 ? `${title} (one row in ${stride})` : title,
      x: isTimed ? TIME_AXIS : { label: 'Row' },
      y,
      curves: names.map((name, at) => ({
        name,
        x,
        y: kept.map(({ values }) => values[at]),
        style: 'points',
      })),
    });
  }
}
