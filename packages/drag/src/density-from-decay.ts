import {
  InputError,
  kgPerCubicMetre,
  LEAST_ORBIT_RADIUS,
  quote,
  requireFinite,
  requirePositive,
  type KilogramsPerCubicMetre,
  type Metres,
  type SquareMetresPerKilogram,
} from '@thermosphere/units';

/** The observed decay of a circular orbit. */
export interface PeriodRateOptions {
  /** The rate of change of the period, in s/s. Drag makes it negative. */
  readonly periodRate: number;
  /** The distance from the Earth's centre. */
  readonly radius: Metres;
  /** Cd·A/m. */
  readonly ballisticCoefficient: SquareMetresPerKilogram;
}

/**
 * The density that shrinks a circular orbit's period at a given rate (King-Hele 1964; Tobiska 1988,
 * eq. 3.6, with the minus sign that it omits). A growing period gives a negative value, so that noise
 * averages out.
 */
export function densityFromPeriodRate(options: PeriodRateOptions): KilogramsPerCubicMetre {
  const periodRate = requireFinite('periodRate', options.periodRate);
  const radius = requirePositive('radius', options.radius);
  if (radius < LEAST_ORBIT_RADIUS) {
    throw new InputError(
      `A radius of ${quote(radius)} m is inside the Earth. Give the distance from its centre, in metres.`,
    );
  }
  const ballisticCoefficient = requirePositive('ballisticCoefficient', options.ballisticCoefficient);
  return kgPerCubicMetre(-periodRate / (3 * Math.PI * radius * ballisticCoefficient));
}
