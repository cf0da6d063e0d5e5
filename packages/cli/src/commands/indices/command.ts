import { PLOT, type Command } from '../../command.js';
import { DRIVER_FLAGS } from '../../drivers/flags.js';

export const indices: Command = {
  name: 'indices',
  summary: 'Daily solar and geomagnetic indices, with their source',
  details:
    'Dates are UTC. No lag is applied: a model reads F10.7 from the day before, for example. F10.7 is as observed, ' +
    'not adjusted to 1 AU, and f107a is its centred 81-day mean. After the records come their predictions, and then ' +
    'the reference cycle of ISO 14222.',
  flags: {
    from: { value: 'date', help: 'The first day' },
    to: { value: 'date', help: 'The last day (default: the first)' },
    step: {
      value: '1d|3h|1h',
      help: 'Rows for each day (default), or within it, to show the 3-hour ap, Kp, Dst and dTc',
    },
    ...DRIVER_FLAGS,
    plot: PLOT,
  },
  examples: [
    'thermosphere indices --from 2030-01-01 --to 2030-01-07',
    'thermosphere indices --from 2030-01-01 --to 2030-01-03 --scenario moderate --storm 2030-01-02 --step 3h',
    'thermosphere indices --from 2003-10-01 --to 2003-11-30 --data SW-All.txt --plot storm.html',
  ],
  load: () => import('./run.js'),
};
