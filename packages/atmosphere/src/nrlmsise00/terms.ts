// Puts the published coefficients into the form that the expansions read: a series by degree, a phase as an
// angle, and `null` for a group of terms that a quantity lacks.
import type { ApMode } from '@thermosphere/space-weather';
import type published from '../generated/nrlmsise00.js';
import { Angle } from '../physics/harmonics.js';
import { PER_DAY, PER_DEGREE, PER_HOUR, PER_SECOND } from './constants.js';

export type PublishedQuantity = typeof published.exosphericTemperature;
export type PublishedNode = typeof published.lowerThermosphere.bottomGradient;
export type PublishedLayer = typeof published.lowerThermosphere;
type Published = PublishedQuantity['expansion'];

/** The coefficients of a series in latitude: `n3` multiplies the Legendre function of degree 3. */
export type Series = Readonly<Record<`n${0 | 1 | 2 | 3 | 4 | 5 | 6}`, number>>;

/** A wave in local time or longitude, with a part that changes sign with the season. */
export type Wave = Readonly<Record<'cos' | 'sin' | 'seasonalCos' | 'seasonalSin', Series>>;

export interface Cycle {
  readonly series: Series;
  readonly phase: Angle;
}

export type Seasons = Readonly<Record<`${'symmetric' | 'asymmetric'}${'Annual' | 'Semiannual'}`, Cycle>>;
export type Tides = Readonly<Record<'diurnal' | 'semidiurnal' | 'terdiurnal', Wave>>;

/** How the response to geomagnetic activity depends on longitude and time of day. */
export interface StormPattern {
  readonly seasonal: Series;
  readonly localTime: Cycle;
  readonly longitude: Cycle;
  readonly longitudeHemisphere: number;
  readonly seasonalLongitude: Cycle;
  readonly universalTime: Cycle;
}

/** The terms of the thermospheric expansion G. */
export interface ThermosphericTerms {
  readonly solarFlux: Readonly<Published['solarFlux']>;
  /** How much each sfu of mean flux strengthens a group of terms. */
  readonly fluxGain: Readonly<Record<'zonal' | 'annual' | 'tides' | 'longitude', number>>;
  readonly zonal: Series;
  readonly seasons: Seasons;
  readonly tides: Tides | null;
  readonly longitude: Wave | null;
  readonly universalTime: (Cycle & { readonly hemisphere: number; readonly seasonal: number }) | null;
  readonly universalTimeLongitude: Cycle | null;
  readonly stormZonal: Series | null;
  readonly stormPattern: StormPattern | null;
}

/** The terms of the simpler expansion that serves the temperatures below 120 km. */
export interface LowerTerms {
  readonly meanFlux: number;
  readonly zonal: Series;
  readonly seasons: Seasons;
  readonly tides: Tides | null;
  /** A stationary wave, and the seasonal cycles of its strength. */
  readonly longitude: { readonly cos: Series; readonly sin: Series; readonly strength: Seasons } | null;
  readonly stormZonal: Series;
}

const series = ([n0 = 0, n1 = 0, n2 = 0, n3 = 0, n4 = 0, n5 = 0, n6 = 0]: number[]): Series => ({
  n0,
  n1,
  n2,
  n3,
  n4,
  n5,
  n6,
});

const cycle = (values: number[], phase: number): Cycle => ({
  series: series(values),
  phase: Angle.of(phase),
});

const isUsed = (...lists: number[][]): boolean => lists.flat().some((value) => value !== 0);

const wave = (group: Published['tides']['diurnal']): Wave => ({
  cos: series(group.cos),
  sin: series(group.sin),
  seasonalCos: series(group.seasonalCos),
  seasonalSin: series(group.seasonalSin),
});

function seasons(group: (name: keyof Seasons) => { series: number[]; phaseDay: number }): Seasons {
  const harmonic = (name: keyof Seasons, perYear: number): Cycle =>
    cycle(group(name).series, perYear * PER_DAY * group(name).phaseDay);
  return {
    symmetricAnnual: harmonic('symmetricAnnual', 1),
    symmetricSemiannual: harmonic('symmetricSemiannual', 2),
    asymmetricAnnual: harmonic('asymmetricAnnual', 1),
    asymmetricSemiannual: harmonic('asymmetricSemiannual', 2),
  };
}

function tides({ diurnal, semidiurnal, terdiurnal }: PublishedNode['expansion']['tides']): Tides | null {
  if (!isUsed(...[diurnal, semidiurnal, terdiurnal].flatMap((tide) => Object.values(tide)))) return null;
  return { diurnal: wave(diurnal), semidiurnal: wave(semidiurnal), terdiurnal: wave(terdiurnal) };
}

function stormPattern(storm: Published['dailyAp']): StormPattern | null {
  const { seasonal, localTime, longitude, seasonalLongitude, universalTime } = storm;
  if (!isUsed(seasonal, localTime, longitude, seasonalLongitude, universalTime)) return null;
  return {
    seasonal: series(seasonal),
    localTime: cycle(localTime, PER_HOUR * storm.localTimePhaseHours),
    longitude: cycle(longitude, PER_DEGREE * storm.longitudePhaseDeg),
    longitudeHemisphere: storm.longitudeHemisphere,
    seasonalLongitude: cycle(seasonalLongitude, PER_DEGREE * storm.seasonalLongitudePhaseDeg),
    universalTime: cycle(universalTime, PER_SECOND * storm.universalTimePhaseSeconds),
  };
}

export function thermosphericTerms({ expansion }: PublishedQuantity, mode: ApMode): ThermosphericTerms {
  const { longitude, universalTime, universalTimeLongitude: mixed } = expansion;
  const storm = mode === 'daily' ? expansion.dailyAp : expansion.apHistory;
  const { series: amplitudes, phase } = cycle(universalTime.series, PER_SECOND * universalTime.phaseSeconds);
  return {
    solarFlux: expansion.solarFlux,
    fluxGain: {
      zonal: series(expansion.zonal.meanFluxSeries).n2,
      annual: expansion.asymmetricAnnual.meanFlux,
      tides: expansion.tides.meanFlux,
      longitude: longitude.meanFlux,
    },
    zonal: series(expansion.zonal.series),
    seasons: seasons((name) => expansion[name]),
    tides: tides(expansion.tides),
    longitude: isUsed(longitude.cos, longitude.sin) ? wave(longitude) : null,
    universalTime: isUsed(universalTime.series)
      ? { series: amplitudes, phase, hemisphere: universalTime.hemisphere, seasonal: universalTime.seasonal }
      : null,
    universalTimeLongitude: isUsed(mixed.series)
      ? cycle(mixed.series, PER_SECOND * mixed.phaseSeconds)
      : null,
    stormZonal: isUsed(storm.zonal) ? series(storm.zonal) : null,
    stormPattern: stormPattern(storm),
  };
}

export function lowerTerms({ expansion }: PublishedNode, mode: ApMode): LowerTerms {
  const { longitude } = expansion;
  // A symmetric cycle of the wave's strength is the same everywhere; an asymmetric one goes as sin(latitude).
  const strength = seasons((name) => {
    const { amplitude, phaseDay } = longitude[name];
    return { series: name.startsWith('symmetric') ? [amplitude] : [0, amplitude], phaseDay };
  });
  return {
    meanFlux: expansion.solarFlux.mean,
    zonal: series(expansion.zonal.series),
    seasons: seasons((name) => expansion[name]),
    tides: tides(expansion.tides),
    longitude: isUsed(longitude.cos, longitude.sin)
      ? { cos: series(longitude.cos), sin: series(longitude.sin), strength }
      : null,
    stormZonal: series((mode === 'daily' ? expansion.dailyAp : expansion.apHistory).zonal),
  };
}
