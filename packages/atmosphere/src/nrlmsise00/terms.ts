// The published coefficients in the form that the expansions read. A group that a quantity lacks is `null`.
// Fields are declared rather than defined: V8 then knows the class that each holds, and skips a check at each use.
import type { ApMode } from '@thermosphere/space-weather';
import type published from '../generated/nrlmsise00.js';
import type { Angle } from '../physics/harmonics.js';
import { PER_DAY, PER_DEGREE, PER_HOUR, PER_SECOND } from './constants.js';

export type PublishedQuantity = typeof published.exosphericTemperature;
export type PublishedNode = typeof published.lowerThermosphere.bottomGradient;
export type PublishedLayer = typeof published.lowerThermosphere;
type Published = PublishedQuantity['expansion'];

const isUsed = (...lists: number[][]): boolean => lists.flat().some((value) => value !== 0);

/** A series in latitude: `n3` multiplies the Legendre function of degree 3. */
class Series {
  readonly n0: number = NaN;
  readonly n1: number = NaN;
  readonly n2: number = NaN;
  readonly n3: number = NaN;
  readonly n4: number = NaN;
  readonly n5: number = NaN;
  readonly n6: number = NaN;

  constructor(byDegree: readonly number[]) {
    [this.n0, this.n1 = 0, this.n2 = 0, this.n3 = 0, this.n4 = 0, this.n5 = 0, this.n6 = 0] = byDegree;
  }
}

/** A series that is the amplitude of a cosine with a phase. */
class Cycle extends Series {
  private readonly phaseCos: number = NaN;
  private readonly phaseSin: number = NaN;

  constructor(byDegree: readonly number[], phase: number) {
    super(byDegree);
    this.phaseCos = Math.cos(phase);
    this.phaseSin = Math.sin(phase);
  }

  /** cos(angle − phase). */
  cosine(angle: Angle): number {
    return angle.cos * this.phaseCos + angle.sin * this.phaseSin;
  }
}

/** A wave in local time or longitude, with a part that changes sign with the season. */
export class Wave {
  declare readonly cos: Series;
  declare readonly sin: Series;
  declare readonly seasonalCos: Series;
  declare readonly seasonalSin: Series;

  constructor(group: { cos: number[]; sin: number[]; seasonalCos?: number[]; seasonalSin?: number[] }) {
    this.cos = new Series(group.cos);
    this.sin = new Series(group.sin);
    this.seasonalCos = new Series(group.seasonalCos ?? [0]);
    this.seasonalSin = new Series(group.seasonalSin ?? [0]);
  }
}

export class Tides {
  declare readonly diurnal: Wave;
  declare readonly semidiurnal: Wave;
  declare readonly terdiurnal: Wave;
  /** Whether the two faster tides change with the season. */
  declare readonly hasSeasonalOvertones: boolean;

  constructor({ diurnal, semidiurnal, terdiurnal }: PublishedNode['expansion']['tides']) {
    this.diurnal = new Wave(diurnal);
    this.semidiurnal = new Wave(semidiurnal);
    this.terdiurnal = new Wave(terdiurnal);
    this.hasSeasonalOvertones = [semidiurnal, terdiurnal].some((tide) =>
      isUsed(tide.seasonalCos, tide.seasonalSin),
    );
  }

  static of(tides: PublishedNode['expansion']['tides']): Tides | null {
    const waves = [tides.diurnal, tides.semidiurnal, tides.terdiurnal];
    return waves.some((wave) => isUsed(...Object.values(wave))) ? new Tides(tides) : null;
  }
}

type SeasonName = `${'symmetric' | 'asymmetric'}${'Annual' | 'Semiannual'}`;

/** The annual and semiannual cycles: those that both hemispheres share, and those in which they are opposed. */
class Seasons {
  declare readonly annual: Cycle;
  declare readonly semiannual: Cycle;
  declare readonly summer: Cycle;
  declare readonly solstices: Cycle;

  constructor(group: (name: SeasonName) => { series: number[]; phaseDay: number }) {
    const harmonic = (name: SeasonName, perYear: number): Cycle =>
      new Cycle(group(name).series, perYear * PER_DAY * group(name).phaseDay);
    this.annual = harmonic('symmetricAnnual', 1);
    this.semiannual = harmonic('symmetricSemiannual', 2);
    this.summer = harmonic('asymmetricAnnual', 1);
    this.solstices = harmonic('asymmetricSemiannual', 2);
  }
}

/** How the response to geomagnetic activity depends on season, longitude and time of day. */
export class StormPattern {
  declare readonly seasonal: Series;
  declare readonly localTime: Cycle;
  declare readonly longitude: Cycle;
  declare readonly seasonalLongitude: Cycle;
  declare readonly universalTime: Cycle;
  readonly longitudeHemisphere: number = NaN;

  constructor(storm: Published['dailyAp']) {
    this.seasonal = new Series(storm.seasonal);
    this.localTime = new Cycle(storm.localTime, PER_HOUR * storm.localTimePhaseHours);
    this.longitude = new Cycle(storm.longitude, PER_DEGREE * storm.longitudePhaseDeg);
    this.seasonalLongitude = new Cycle(storm.seasonalLongitude, PER_DEGREE * storm.seasonalLongitudePhaseDeg);
    this.universalTime = new Cycle(storm.universalTime, PER_SECOND * storm.universalTimePhaseSeconds);
    this.longitudeHemisphere = storm.longitudeHemisphere;
  }
}

/** The terms of the thermospheric expansion. */
export class ThermosphericTerms {
  declare readonly solarFlux: Readonly<Published['solarFlux']>;
  /** How much each sfu of mean flux strengthens a group of terms. */
  declare readonly fluxGain: Readonly<Record<'zonal' | 'summer' | 'tides' | 'longitude', number>>;
  declare readonly zonal: Series;
  declare readonly seasons: Seasons;
  declare readonly tides: Tides | null;
  declare readonly longitude: Wave | null;
  declare readonly universalTime: Cycle | null;
  declare readonly universalTimeGain: Readonly<Record<'hemisphere' | 'seasonal', number>>;
  declare readonly universalTimeLongitude: Cycle | null;
  declare readonly stormZonal: Series | null;
  declare readonly stormPattern: StormPattern | null;

  constructor({ expansion }: PublishedQuantity, mode: ApMode) {
    const { zonal, tides, longitude, universalTime, asymmetricAnnual } = expansion;
    const storm = mode === 'daily' ? expansion.dailyAp : expansion.apHistory;
    const dailyCycle = ({ series, phaseSeconds }: Published['universalTimeLongitude']): Cycle | null =>
      isUsed(series) ? new Cycle(series, PER_SECOND * phaseSeconds) : null;
    this.solarFlux = expansion.solarFlux;
    this.fluxGain = {
      zonal: new Series(zonal.meanFluxSeries).n2,
      summer: asymmetricAnnual.meanFlux,
      tides: tides.meanFlux,
      longitude: longitude.meanFlux,
    };
    this.zonal = new Series(zonal.series);
    this.seasons = new Seasons((name) => expansion[name]);
    this.tides = Tides.of(tides);
    this.longitude = isUsed(longitude.cos, longitude.sin) ? new Wave(longitude) : null;
    this.universalTime = dailyCycle(universalTime);
    this.universalTimeGain = universalTime;
    this.universalTimeLongitude = dailyCycle(expansion.universalTimeLongitude);
    this.stormZonal = isUsed(storm.zonal) ? new Series(storm.zonal) : null;
    this.stormPattern = isUsed(storm.seasonal, storm.localTime, storm.longitude)
      ? new StormPattern(storm)
      : null;
  }
}

/** The terms of the simpler expansion that serves the temperatures below 120 km. */
export class LowerTerms {
  declare readonly zonal: Series;
  declare readonly seasons: Seasons;
  declare readonly tides: Tides | null;
  declare readonly stationaryWave: Wave | null;
  /** The seasonal cycles of the stationary wave's strength. */
  declare readonly waveStrength: Seasons;
  declare readonly stormZonal: Series;
  readonly meanFlux: number = NaN;

  constructor({ expansion }: PublishedNode, mode: ApMode) {
    const { longitude } = expansion;
    this.meanFlux = expansion.solarFlux.mean;
    this.zonal = new Series(expansion.zonal.series);
    this.seasons = new Seasons((name) => expansion[name]);
    this.tides = Tides.of(expansion.tides);
    this.stationaryWave = isUsed(longitude.cos, longitude.sin) ? new Wave(longitude) : null;
    // A symmetric cycle of strength is the same everywhere; an asymmetric one goes as sin(latitude).
    this.waveStrength = new Seasons((name) => {
      const { amplitude, phaseDay } = longitude[name];
      return { series: name.startsWith('symmetric') ? [amplitude] : [0, amplitude], phaseDay };
    });
    this.stormZonal = new Series((mode === 'daily' ? expansion.dailyAp : expansion.apHistory).zonal);
  }
}
