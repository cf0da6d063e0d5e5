import { columnConditions, solveColumn } from '@thermosphere/thermo1d';
import type { BenchCase } from '../measure.js';

const ROTATION_DAYS = 27.27;

/** A day's spectrum and its converged column, through solar rotations that swing F10.7 by 80. */
export const column: BenchCase = {
  key: 'column',
  title: 'A steady column, started from the day before',
  target: 1000,
  prepare() {
    let yesterday = solveColumn(columnConditions({ f107: 160, ap: 8 }));
    return (day) => {
      const f107 = 160 + 40 * Math.sin((2 * Math.PI * day) / ROTATION_DAYS);
      yesterday = solveColumn({ ...columnConditions({ f107, ap: 8 }), start: yesterday });
      return yesterday.exosphericTemperature;
    };
  },
};
