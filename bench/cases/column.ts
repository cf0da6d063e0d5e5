import { columnConditions, solveColumn } from '@thermosphere/thermo1d';
import type { BenchCase } from '../measure.js';

const ROTATION_DAYS = 27.3;
const DAYS = 273;

/** Converged columns through ten solar rotations that swing F10.7 by 80, and the column by up to 27 K a day. */
export const column: BenchCase = {
  key: 'column',
  title: 'A steady column, started from the day before',
  target: 1000,
  prepare() {
    const conditions = Array.from({ length: DAYS }, (_, day) =>
      columnConditions({ f107: 160 + 40 * Math.sin((2 * Math.PI * day) / ROTATION_DAYS), ap: 8 }),
    );
    let yesterday = solveColumn(conditions[DAYS - 1]);
    return (day) => {
      yesterday = solveColumn({ start: yesterday, ...conditions[day % DAYS] });
      return yesterday.exosphericTemperature;
    };
  },
};
