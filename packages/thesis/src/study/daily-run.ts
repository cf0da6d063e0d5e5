import type { Atmosphere } from '@thermosphere/atmosphere';
import { totalEnergyFlux, type Spectrum, type SpectrumModel } from '@thermosphere/euv-flux';
import { dailySeries, type DailySeries } from '@thermosphere/series';
import { describeDates } from '@thermosphere/space-weather';
import { columnAtmosphere, columnConditions, solarMaximum, solveColumn } from '@thermosphere/thermo1d';
import type { Column, Conduction } from '@thermosphere/thermo1d';
import {
  addDays,
  CoverageError,
  dayNumber,
  isoDate,
  wattsPerSquareMetre,
  type Instant,
} from '@thermosphere/units';
import type { Drivers } from './drivers.js';

/** The thesis holds Ap at this through 1982-83 (section 4.1.2), although its observed mean was near 22. */
export const CONSTANT_AP = 8;

/** One spectrum and one steady thermosphere for each day from 1 January 1982 to 16 May 1983. */
export interface ThesisDailyRun {
  readonly spectra: readonly Spectrum[];
  /** The EUV from 1.862 to 105 nm, W/m². */
  readonly totalFlux: DailySeries;
  /** K. */
  readonly exosphericTemperature: DailySeries;
  /** Each day's column, the same at every place. It throws a `CoverageError` on other days. */
  readonly atmosphere: Atmosphere;
}

function oneColumnADay(start: Instant, columns: readonly ReturnType<typeof columnAtmosphere>[]): Atmosphere {
  function columnOn(time: Instant): (typeof columns)[number] {
    const column = columns[dayNumber(time) - dayNumber(start)];
    if (column) return column;
    const covered = describeDates(start, addDays(start, columns.length));
    throw new CoverageError(`The thesis's thermosphere covers ${covered}, not ${isoDate(time)}.`);
  }
  return {
    ...columns[0],
    density: (point) => columnOn(point.time).density(point),
    air: (point) => columnOn(point.time).air(point),
  };
}

/** The run of section 4.2.2, with the air at 120 km held at that of solar maximum. */
export function runDaily(
  drivers: Drivers,
  { spectrum, conduction }: { readonly spectrum: SpectrumModel; readonly conduction: Conduction },
  onDay: (done: number) => void,
): ThesisDailyRun {
  const { start } = drivers.xrayBackground;
  let column: Column | undefined;
  const days = Array.from(drivers.xrayBackground.values, (xrays, day) => {
    const indices = {
      xrayBackground: wattsPerSquareMetre(xrays),
      lymanAlpha: wattsPerSquareMetre(drivers.lymanAlpha.values[day]),
      f107: drivers.f107?.values[day],
      ap: CONSTANT_AP,
    };
    const conditions = columnConditions(indices, spectrum);
    column = solveColumn({ ...conditions, boundary: solarMaximum.boundary, conduction, start: column });
    onDay(day + 1);
    return {
      spectrum: conditions.spectrum,
      temperature: column.exosphericTemperature,
      air: columnAtmosphere(column),
    };
  });
  return {
    spectra: days.map((day) => day.spectrum),
    totalFlux: dailySeries(
      start,
      days.map((day) => totalEnergyFlux(day.spectrum)),
    ),
    exosphericTemperature: dailySeries(
      start,
      days.map((day) => day.temperature),
    ),
    atmosphere: oneColumnADay(
      start,
      days.map((day) => day.air),
    ),
  };
}

/** One bin's energy flux through a run, W/m². */
export const fluxOf = ({ spectra, totalFlux }: ThesisDailyRun, bin: number): DailySeries =>
  dailySeries(
    totalFlux.start,
    spectra.map(({ energyFlux }) => energyFlux[bin]),
  );
