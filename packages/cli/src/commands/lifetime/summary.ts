// One answer in words.
import type { CoefficientSource } from '@thermosphere/node';
import type { BallisticFit, MeanElementsJson } from '@thermosphere/orbit';
import { describeDates, describeSpan } from '@thermosphere/space-weather';
import { DAYS_PER_YEAR } from '@thermosphere/units';
import type { Answer, CommandResult, CrossCheck } from './answer.js';
import type { Solved } from './solve.js';

export type Line = readonly [label: string, value: string];

const digits = (value: number, count = 3): number => +value.toPrecision(count);
const minute = (time: string): string => `${time.slice(0, 16).replace('T', ' ')} UTC`;

export function duration(days: number): string {
  if (days < 1) return `${digits(24 * days)} hours`;
  const inDays = `${days < 10 ? digits(days) : +days.toFixed(1)} days`;
  return days < DAYS_PER_YEAR ? inDays : `${(days / DAYS_PER_YEAR).toFixed(2)} years (${inDays})`;
}

const orbitText = ({ perigeeAltKm, apogeeAltKm, iDeg, epoch }: MeanElementsJson): string =>
  `${perigeeAltKm.toFixed(1)} × ${apogeeAltKm.toFixed(1)} km at ${iDeg.toFixed(2)}°, ${minute(epoch)}`;

const verdict = (meets: boolean | null): string =>
  meets === null ? 'not known: the run stops sooner' : meets ? 'met' : 'not met';

export const SOURCES: Readonly<Record<CoefficientSource, string>> = {
  given: 'as given',
  omm: 'from the mass and area in the OMM',
  fitted: 'fitted to the history',
  bstar: "with which the model matches B*'s rate of decay",
  assumed: 'assumed',
};

function dragText({ ballisticM2Kg, spacecraft, coefficientSource }: CommandResult): string {
  if (ballisticM2Kg !== null) return `Cd·A/m = ${digits(ballisticM2Kg)} m²/kg, ${SOURCES[coefficientSource]}`;
  const attitude = typeof spacecraft.attitude === 'object' ? 'in a fixed attitude' : 'tumbling';
  return `${spacecraft.shape?.kind} of ${spacecraft.massKg} kg, ${attitude}, with a Cd that follows the air`;
}

function fitText({ residuals, from, to, rmsResidual, scatter }: BallisticFit): string {
  const spread = scatter === null ? '' : `; its quarters differ by ${Math.round(100 * scatter)}%`;
  return `${residuals.length} sets of ${describeDates(from, to)}; rms residual ${Math.round(rmsResidual)} m${spread}`;
}

function solvedLine(solved: Solved): Line {
  const purpose = `to re-enter within ${digits(solved.limitYears)} year${solved.limitYears === 1 ? '' : 's'}`;
  // Rounded towards the side that meets the limit.
  if ('altKm' in solved)
    return ['Highest orbit', `${Math.floor(10 * solved.altKm) / 10} km, circular, ${purpose}`];
  const lastPlace = 10 ** (Math.floor(Math.log10(solved.areaM2)) - 3);
  return ['Least area', `${digits(Math.ceil(solved.areaM2 / lastPlace) * lastPlace, 4)} m², ${purpose}`];
}

function crossCheckText({ lifetimeDays, final, differencePercent }: CrossCheck): string {
  const outcome = lifetimeDays === null ? `ends at ${orbitText(final)}` : duration(lifetimeDays);
  return differencePercent === null
    ? outcome
    : `${outcome}; the averaged run differs by ${differencePercent.toFixed(2)}%`;
}

export function* outcomeLines({ result }: Pick<Answer, 'result'>): Iterable<Line> {
  const { name, solved, lifetimeDays, reentry, crossCheck } = result;
  if (name !== undefined) yield ['Name', name];
  if (solved) yield solvedLine(solved);
  if (lifetimeDays === null || reentry === null) {
    yield ['Lifetime', `outlasts the run of ${duration(result.maxDays)}`];
    yield ['Final orbit', orbitText(result.final)];
  } else {
    yield ['Re-entry', minute(reentry)];
    yield ['Lifetime', duration(lifetimeDays)];
  }
  if (crossCheck) yield ['Step by step', crossCheckText(crossCheck)];
  yield ['25-year limit', verdict(result.meets25Years)];
  yield ['5-year limit', verdict(result.meets5Years)];
}

export function* basisLines({ result, prediction, fit }: Answer): Iterable<Line> {
  yield ['Mean orbit', orbitText(result.initial)];
  yield ['Drag', dragText(result)];
  if (fit) yield ['Fit', fitText(fit)];
  yield ['Forces', `${result.forces.join(', ')} (${result.propagator})`];
  yield ['Model', result.wind === null ? result.model : `${result.model}, with the winds of ${result.wind}`];
  for (const span of fit?.drivers ?? []) yield ["The fit's drivers", describeSpan(span)];
  for (const span of prediction.drivers) yield ['Drivers', describeSpan(span)];
}
