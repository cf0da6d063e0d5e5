import { dayNumber, MS_PER_DAY, parseTime } from '@thermosphere/units';
import { DERIVED, OBSERVED } from '../sources/readings.js';
import { calendarDay } from './calendar.js';
import type { Format } from './format.js';
import { forEachLine } from './lines.js';

// LASP's composite Lyman-alpha (Machol et al. 2019), in W/m² at 1 AU.

/** The composite's codes for days that are modelled from F10.7, F30 or Mg II. */
const MODELLED = [0, 1, 4];
export const kindOf = (code: number | undefined): number =>
  MODELLED.includes(code ?? NaN) ? DERIVED : OBSERVED;

/** The variables of the netCDF file, written out under their own names. */
export const lymanAlphaCsv: Format = {
  title: 'LASP composite Lyman-alpha (CSV)',
  holds: ['lymanAlpha'],
  recognises: (head) => /^date,time,irr_121,irr_121_uncertainty,irr_121_id\n\d{4}-\d\d-\d\d,/.test(head),
  read(text, into) {
    const column = into.column('lymanAlpha');
    forEachLine(text, (line) => {
      if (!line.startsWithDigit) return;
      line.split(5, ',');
      column.set(
        calendarDay(line.fixed(0, 4), line.fixed(5, 2), line.fixed(8, 2)),
        line.number(2),
        kindOf(line.number(4)),
      );
    });
  },
};

/** LISIRD's header names the unit of time, but not the line: only the size of the values says that it is Lyman-alpha. */
const LISIRD = /^time \(([^)\n]+)\), ?irradiance \(W\/m\^?2\).*\n[^,\n]+, ?(0\.0[01]\d|\d\.\d+E-0?[23])/i;

function lisirdDay(unit: string): (text: string) => number {
  const [, step, epoch] = /^(days|seconds|milliseconds) since (.+)$/.exec(unit) ?? [];
  if (!step) return (text) => dayNumber(parseTime(text));
  const milliseconds = { days: MS_PER_DAY, seconds: 1000 }[step] ?? 1;
  const start = parseTime(epoch);
  return (text) => Math.floor((start + Number(text) * milliseconds) / MS_PER_DAY);
}

export const lisirdCsv: Format = {
  title: 'LASP composite Lyman-alpha (LISIRD CSV)',
  holds: ['lymanAlpha'],
  recognises: (head) => LISIRD.test(head),
  read(text, into) {
    const column = into.column('lymanAlpha');
    const dayOf = lisirdDay(LISIRD.exec(text)![1]);
    forEachLine(text, (line) => {
      if (line.start === 0) return;
      line.split(2, ',');
      column.set(dayOf(line.word(0)), line.number(1));
    });
  },
};
