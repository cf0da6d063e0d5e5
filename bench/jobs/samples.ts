// 1,000 samples of a 3U CubeSat at 500 km, on two workers. The target is 30 s.
import { printTimes, printTimesHeader, timedCommand } from '../timed-command.js';

const args =
  'lifetime --alt 500km --inc 97.4 --mass 4kg --area 0.03m2 --epoch 2027-01-01 --samples 1000 --jobs 2';
const run = await timedCommand(args.split(' '));
printTimesHeader();
printTimes('1,000 samples', run);
console.log(['', ...run.lines.map(({ line }) => line)].join('\n'));
