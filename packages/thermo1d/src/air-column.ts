import type { Air, FullAtmosphere } from '@thermosphere/atmosphere';
import {
  inKm,
  kelvin,
  kgPerCubicMetre,
  metres,
  OutOfRangeError,
  perCubicMetre,
  quote,
  requireFinite,
  requireWithin,
  type KilogramsPerCubicMetre,
  type Metres,
} from '@thermosphere/units';
import { KM } from './cgs.js';
import { requireSolved, type Column } from './column.js';
import {
  emptyProfile,
  fillLevel,
  GASES,
  inverseScaleHeight,
  nitricOxideShape,
  scaleHeightsBetween,
  type Foundation,
} from './composition.js';
import type { ColumnProfile } from './process.js';
import { COLUMN_CEILING, settingsOf } from './settings.js';

/** The air of a solved column at any height: between its levels, and isothermal from its top to 1000 km. */
export class AirColumn {
  readonly floor: Metres;
  private readonly spacing: number;
  private readonly foundation: Foundation;
  private readonly temperature: Float64Array;
  /** At each level, the scale heights of 1 u that lie below it. */
  private readonly depth: Float64Array;

  /** @param point Room for one level, which many columns may share. */
  constructor(
    column: Column,
    private readonly point: ColumnProfile = emptyProfile(1),
  ) {
    const { altitude, temperature, spacing, options } = requireSolved(column);
    this.floor = metres(altitude[0]);
    this.spacing = spacing;
    this.foundation = settingsOf(options).foundation;
    this.temperature = temperature.slice();
    this.depth = new Float64Array(altitude.length);
    const inverse = (level: number): number => inverseScaleHeight(altitude[level], temperature[level]);
    for (let level = 1; level < altitude.length; level++) {
      this.depth[level] = this.depth[level - 1] + 0.5 * (inverse(level - 1) + inverse(level)) * spacing;
    }
  }

  get levels(): number {
    return this.temperature.length;
  }

  /** Fills in one level of a profile, for the air at an altitude. */
  fill(profile: ColumnProfile, level: number, altitude: number): void {
    if (!(altitude >= this.floor && altitude <= COLUMN_CEILING)) {
      throw new OutOfRangeError(
        `thermo1d answers from ${quote(inKm(this.floor))} to ${inKm(COLUMN_CEILING)} km, not at ${quote(requireFinite('altitude', altitude) / KM)} km.`,
      );
    }
    const { temperature, depth, spacing, foundation } = this;
    const top = temperature.length - 1;
    const position = (altitude - this.floor) / spacing;
    const below = Math.min(Math.floor(position), top);
    const above = Math.min(below + 1, top);
    const share = position - below;
    const rise =
      below < top
        ? share * (depth[above] - depth[below])
        : scaleHeightsBetween(this.floor + top * spacing, altitude, temperature[top]);
    profile.altitude[level] = altitude;
    profile.temperature[level] = temperature[below] + share * (temperature[above] - temperature[below]);
    profile.density.NO[level] = foundation.density.NO * nitricOxideShape(altitude);
    fillLevel(profile, level, foundation, depth[below] + rise);
  }

  density(altitude: number): KilogramsPerCubicMetre {
    this.fill(this.point, 0, altitude);
    return kgPerCubicMetre(this.point.massDensity[0]);
  }

  air(altitude: number): Air {
    return {
      density: this.density(altitude),
      temperature: kelvin(this.point.temperature[0]),
      exosphericTemperature: kelvin(this.temperature[this.temperature.length - 1]),
      composition: Object.fromEntries(GASES.map((gas) => [gas, perCubicMetre(this.point.density[gas][0])])),
    };
  }
}

/** The air of a column at one altitude, up to 1000 km. */
export const columnAir = (column: Column, altitude: Metres): Air => new AirColumn(column).air(altitude);

/** A column's profiles continued upward at the exospheric temperature, to 1000 km unless a lower top is given. */
export function extendColumn(column: Column, top: Metres = COLUMN_CEILING): ColumnProfile {
  const air = new AirColumn(column);
  requireWithin('The top', inKm(top), [inKm(air.floor), inKm(COLUMN_CEILING)], 'km');
  // The margin keeps rounding from adding a level that all but repeats the last.
  const profile = emptyProfile(Math.ceil((top - air.floor) / column.spacing - 1e-9) + 1);
  profile.altitude.forEach((_, level) =>
    air.fill(profile, level, Math.min(air.floor + level * column.spacing, top)),
  );
  return profile;
}

/** One column as an atmosphere that is the same at every time and place. */
export function columnAtmosphere(column: Column): FullAtmosphere {
  const air = new AirColumn(column);
  return {
    name: 'thermo1d',
    floor: air.floor,
    ceiling: COLUMN_CEILING,
    density: ({ altitude }) => air.density(altitude),
    air: ({ altitude }) => air.air(altitude),
    drivers: () => [],
  };
}
