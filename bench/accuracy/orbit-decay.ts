// Both propagators against twelve decays that Orekit integrated step by step.
import { predictLifetime, propagateStepByStep, type LifetimePrediction } from '@thermosphere/orbit';
import { existsSync } from 'node:fs';
import {
  expectedOf,
  needsRecords,
  optionsOf,
  OREKIT_CASES,
  outcomeOf,
} from '../../packages/orbit/test/orekit-cases.js';
import { RECORDS } from '../../test/support/paths.js';
import { percent, printHeader, printRow } from '../markdown.js';

/** Stepping through the two long cases takes minutes, so it waits for `--all`. */
const longestStepwiseDays = process.argv.includes('--all') ? Infinity : 1000;

printHeader('Case', 'Atmosphere', 'Orekit', 'Error, averaged', 'Error, step by step');
for (const source of OREKIT_CASES) {
  const { id, atmosphere, lifetimeDays, spanDays } = source;
  const expected = expectedOf(source);
  const outcome = lifetimeDays
    ? `re-enters after ${expected.toFixed(2)} d`
    : `falls ${expected.toFixed(2)} km in ${spanDays} d`;
  const error = (prediction: LifetimePrediction): string => percent(outcomeOf(prediction) / expected - 1, 3);

  let errors = ['needs the records', 'needs the records'];
  if (!needsRecords(source) || existsSync(RECORDS)) {
    const options = optionsOf(source);
    const isShort = (lifetimeDays ?? spanDays!) <= longestStepwiseDays;
    errors = [error(predictLifetime(options)), isShort ? error(propagateStepByStep(options)) : 'not run'];
  }
  printRow(id, atmosphere, outcome, ...errors);
}
