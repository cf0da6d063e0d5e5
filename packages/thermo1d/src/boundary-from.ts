import { requireAtmosphere, type Atmosphere } from '@thermosphere/atmosphere';
import {
  InputError,
  kelvin,
  perCubicMetre,
  radians,
  TWO_PI,
  type Instant,
  type Metres,
} from '@thermosphere/units';
import type { ColumnBoundary } from './options.js';
import { STANDARD_BOTTOM } from './settings.js';

const BANDS = 12;
const MERIDIANS = 8;
const REQUIRED = ['O', 'O2', 'N2'] as const;

/**
 * A lower boundary from another model, such as NRLMSISE-00: the mean of its air over the globe at one time,
 * at 120 km unless another altitude is given.
 */
export function boundaryFrom(
  atmosphere: Atmosphere,
  { time, altitude = STANDARD_BOTTOM }: { readonly time: Instant; readonly altitude?: Metres },
): ColumnBoundary {
  requireAtmosphere(atmosphere);
  const density = {
    O: perCubicMetre(0),
    O2: perCubicMetre(0),
    N2: perCubicMetre(0),
    He: perCubicMetre(0),
    H: perCubicMetre(0),
  };
  const weight = 1 / (BANDS * MERIDIANS);
  let temperature = 0;
  for (let band = 0; band < BANDS; band++) {
    // Bands of equal area.
    const latitude = radians(Math.asin((2 * band + 1) / BANDS - 1));
    for (let meridian = 0; meridian < MERIDIANS; meridian++) {
      const air = atmosphere.air?.({
        time,
        latitude,
        longitude: radians((TWO_PI * meridian) / MERIDIANS),
        altitude,
      });
      if (!air || REQUIRED.some((gas) => air.composition[gas] === undefined)) {
        throw new InputError(
          `${atmosphere.name} cannot supply a boundary, because it gives no temperature with O, O2 and N2. Use nrlmsise00.`,
        );
      }
      temperature += weight * air.temperature;
      for (const gas of [...REQUIRED, 'He', 'H'] as const) {
        density[gas] = perCubicMetre(density[gas] + weight * (air.composition[gas] ?? 0));
      }
    }
  }
  return { altitude, temperature: kelvin(temperature), density };
}
