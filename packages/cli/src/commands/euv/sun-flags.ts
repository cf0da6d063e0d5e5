import { DATA, DATE_ORDER, type Flag } from '../../command.js';
import { DRIVER_FLAGS } from '../../drivers/flags.js';

/** The Sun's indices, typed in. */
export const SOLAR_INDEX_FLAGS: Readonly<Record<string, Flag>> = {
  f107: { value: 'sfu', help: "The day's F10.7" },
  f107a: { value: 'sfu', help: 'Its 81-day mean' },
  'lyman-alpha': {
    value: 'W/m2',
    help: "Lyman-alpha on the scale of LASP's composite, such as 0.008 or 8erg",
  },
  xrays: { value: 'W/m2', help: 'The daily background of GOES 0.1-0.8 nm X-rays, such as 1e-6' },
};

/** Or the day on which to look them up. */
export const DAY_FLAGS: Readonly<Record<string, Flag>> = {
  date: {
    value: 'date',
    help: 'Take the indices of this day from the records or the reference cycle. Default today',
  },
  data: DATA,
  scenario: DRIVER_FLAGS.scenario,
  'cycle-month': DRIVER_FLAGS['cycle-month'],
  'date-order': DATE_ORDER,
};
