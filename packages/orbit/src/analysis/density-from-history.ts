import { densityFromPeriodRate } from '@thermosphere/drag';
import { dailySeries, type DailySeries } from '@thermosphere/series';
import {
  dayNumber,
  EARTH_MU,
  EARTH_ROTATION_RATE,
  fromDayNumber,
  InputError,
  interpolate,
  intervalEnd,
  km,
  metres,
  MS_PER_DAY,
  requirePositive,
  requireWithin,
  SECONDS_PER_DAY,
  type Metres,
  type SquareMetresPerKilogram,
} from '@thermosphere/units';
import type { ElementSet } from '../element-sets/element-set.js';
import { orderedHistory } from '../element-sets/history.js';
import { sgp4SemiMajorAxis } from '../element-sets/sgp4.js';

/** How decay is turned into density. */
export interface DerivedDensityOptions {
  /** The element sets of one object, in any order. */
  readonly sets: readonly ElementSet[];
  /** Cd·A/m. The density is only as good as this. */
  readonly ballisticCoefficient: SquareMetresPerKilogram;
  /** The span across which the period's change is taken: 13 days by default, as in the thesis. */
  readonly windowDays?: number;
  /** Sets further apart than this leave a gap: 30 days by default. */
  readonly longestGapDays?: number;
  /** The density scale height, by which an eccentric orbit is referred to its mean height: 70 km by default. */
  readonly scaleHeight?: Metres;
  /** Whether the air turns with the Earth, as it does by default. The thesis takes it as at rest. */
  readonly rotatingAir?: boolean;
}

/** Daily values, centred on noon, with gaps where the element sets are too sparse. */
export interface DerivedDensity {
  /** At the height of the semi-major axis, kg/m³. */
  readonly density: DailySeries;
  /** The rate of change of the period, s/s. */
  readonly periodRate: DailySeries;
  /** SGP4's mean value, m. */
  readonly semiMajorAxis: DailySeries;
  readonly eccentricity: DailySeries;
  /** In radians. */
  readonly inclination: DailySeries;
  readonly warnings: readonly string[];
}

/** With perigee more scale heights than this below the mean height, the answer is the assumed scale height's. */
const MOST_SCALE_HEIGHTS = 3;
const POINTS = 16;

/** How much faster an eccentric orbit decays than a circular one (King-Hele 1964): about I₀(ae/H). */
function eccentricityFactor(eccentricity: number, scaleHeights: number): number {
  let sum = 0;
  for (let point = 0; point < POINTS; point++) {
    const cosine = Math.cos((Math.PI * (point + 0.5)) / POINTS);
    const speedWeight = (1 + eccentricity * cosine) ** 1.5 / Math.sqrt(1 - eccentricity * cosine);
    sum += Math.exp(scaleHeights * cosine) * speedWeight;
  }
  return sum / POINTS;
}

/** The square of the speed through turning air over the orbital speed: King-Hele's F. */
const rotationFactor = (radius: number, inclination: number): number =>
  (1 - (radius * EARTH_ROTATION_RATE * Math.cos(inclination)) / Math.sqrt(EARTH_MU / radius)) ** 2;

/** A quantity at some times, linear between the sets, and NaN outside them or in a long gap. */
function interpolated(
  sets: readonly ElementSet[],
  quantity: (set: ElementSet) => number,
  times: readonly number[],
  longestGap: number,
): number[] {
  const values = sets.map(quantity);
  const epochs = sets.map(({ epoch }) => epoch);
  return times.map((time) => {
    const end = intervalEnd(epochs, time);
    const [from, to] = [epochs[end - 1], epochs[end]];
    return time < from || time > to || to - from > longestGap ? NaN : interpolate(epochs, values, time);
  });
}

/** The density that a history of element sets implies, day by day (Tobiska 1988, section 3.6). */
export function densityFromHistory(options: DerivedDensityOptions): DerivedDensity {
  const { ballisticCoefficient, windowDays = 13, longestGapDays = 30, scaleHeight = km(70) } = options;
  requirePositive('ballisticCoefficient', ballisticCoefficient);
  requireWithin('scaleHeight', scaleHeight, [km(5), km(500)], 'm');
  const window = requirePositive('windowDays', windowDays) * MS_PER_DAY;
  const longestGap = requirePositive('longestGapDays', longestGapDays) * MS_PER_DAY;
  const sets = orderedHistory(options.sets);
  const [first, last] = [sets[0].epoch, sets.at(-1)!.epoch];
  if (last - first <= window) {
    throw new InputError(`The element sets must span more than the window of ${windowDays} days.`);
  }

  const start = fromDayNumber(dayNumber(first));
  const length = dayNumber(last) - dayNumber(first) + 1;
  const daily = (quantity: (set: ElementSet) => number, shift = 0): number[] => {
    const times = Array.from({ length }, (_, day) => start + (day + 0.5) * MS_PER_DAY + shift);
    return interpolated(sets, quantity, times, longestGap);
  };
  const period = (set: ElementSet): number => SECONDS_PER_DAY / set.revolutionsPerDay;
  const before = daily(period, -window / 2);
  const periodRates = daily(period, window / 2).map((after, day) => (after - before[day]) / (window / 1000));
  const radii = daily((set) => sgp4SemiMajorAxis(set));
  const eccentricities = daily((set) => set.eccentricity);
  const inclinations = daily((set) => set.inclination);
  const scaleHeights = radii.map((radius, day) => (radius * eccentricities[day]) / scaleHeight);

  const densities = periodRates.map((periodRate, day) => {
    if (Number.isNaN(periodRate) || !(scaleHeights[day] <= MOST_SCALE_HEIGHTS)) return NaN;
    const circular = densityFromPeriodRate({ periodRate, radius: metres(radii[day]), ballisticCoefficient });
    const rotation = options.rotatingAir === false ? 1 : rotationFactor(radii[day], inclinations[day]);
    return circular / (rotation * eccentricityFactor(eccentricities[day], scaleHeights[day]));
  });

  const eccentric = scaleHeights.filter((heights) => heights > MOST_SCALE_HEIGHTS).length;
  const rising = densities.filter((density) => density <= 0).length;
  return {
    density: dailySeries(start, densities),
    periodRate: dailySeries(start, periodRates),
    semiMajorAxis: dailySeries(start, radii),
    eccentricity: dailySeries(start, eccentricities),
    inclination: dailySeries(start, inclinations),
    warnings: [
      eccentric > 0 &&
        `On ${eccentric} day(s) the orbit is too eccentric to give a density at its mean height.`,
      rising > 0 &&
        `On ${rising} day(s) the orbit does not shrink, and the density is not positive: ` +
          'a manoeuvre, or noise that a longer window would smooth.',
    ].filter((warning) => warning !== false),
  };
}
