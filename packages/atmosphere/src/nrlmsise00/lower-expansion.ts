// The simpler G(L) of the temperatures below 120 km (Hedin 1991, appendix).
// Fields are declared rather than defined: V8 then knows the class that each holds, and skips a check at each use.
import type { ApMode } from '@thermosphere/space-weather';
import type { Angle } from '../physics/harmonics.js';
import type { Activity } from './activity.js';
import type { Conditions } from './conditions.js';
import { PER_DAY } from './constants.js';
import { TidalSum } from './expansions.js';
import { isUsed, tidesOf, type PublishedNode, type Tides } from './terms.js';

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

type Wave = Readonly<Record<'cos' | 'sin', Series>>;

/** The published coefficients in the form that the expansion reads. A group that a node lacks is `null`. */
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
    this.tides = tidesOf(expansion.tides);
    this.stationaryWave = isUsed(longitude.cos, longitude.sin)
      ? { cos: new Series(longitude.cos), sin: new Series(longitude.sin) }
      : null;
    // A symmetric cycle of strength is the same everywhere; an asymmetric one goes as sin(latitude).
    this.waveStrength = new Seasons((name) => {
      const { amplitude, phaseDay } = longitude[name];
      return { series: name.startsWith('symmetric') ? [amplitude] : [0, amplitude], phaseDay };
    });
    this.stormZonal = new Series((mode === 'daily' ? expansion.dailyAp : expansion.apHistory).zonal);
  }
}

/** The variation of an inverse temperature, or of a gradient, below 120 km. */
export class LowerExpansion {
  variation = NaN;
  private readonly tides = new TidalSum();

  /** `activity` is that of the temperature at 120 km, and must be up to date first. */
  constructor(
    private readonly terms: LowerTerms,
    private readonly activity: Activity,
  ) {}

  update(at: Conditions): void {
    const { meanFlux, zonal, seasons, tides, stationaryWave, stormZonal } = this.terms;
    const { annual, semiannual, summer, solstices } = seasons;
    const { P10, P20, P30, P40, P50, P60 } = at.legendre;
    const latitudinal =
      zonal.n1 * P10 + zonal.n2 * P20 + zonal.n3 * P30 + zonal.n4 * P40 + zonal.n5 * P50 + zonal.n6 * P60;
    const season = summer.cosine(at.annual);
    const seasonal =
      (annual.n0 + annual.n2 * P20 + annual.n4 * P40) * annual.cosine(at.annual) +
      (semiannual.n0 + semiannual.n2 * P20 + semiannual.n4 * P40) * semiannual.cosine(at.semiannual) +
      (summer.n1 * P10 + summer.n3 * P30 + summer.n5 * P50) * season +
      solstices.n1 * P10 * solstices.cosine(at.semiannual);
    const storm = this.activity.value * (stormZonal.n0 + stormZonal.n2 * P20);
    this.variation = meanFlux * at.meanExcess + latitudinal + seasonal + storm;

    if (tides !== null) {
      this.tides.season = season;
      this.tides.update(tides, at);
      this.variation += this.tides.value;
    }
    if (stationaryWave !== null) this.addStationaryWave(stationaryWave, at);
  }

  private addStationaryWave({ cos, sin }: Wave, at: Conditions): void {
    const { annual, semiannual, summer, solstices } = this.terms.waveStrength;
    const { P10, P11, P21, P31, P41, P51, P61 } = at.legendre;
    const strength =
      1 +
      annual.n0 * annual.cosine(at.annual) +
      semiannual.n0 * semiannual.cosine(at.semiannual) +
      P10 * (summer.n1 * summer.cosine(at.annual) + solstices.n1 * solstices.cosine(at.semiannual));
    const inPhase = cos.n1 * P11 + cos.n2 * P21 + cos.n3 * P31 + cos.n4 * P41 + cos.n5 * P51 + cos.n6 * P61;
    const quadrature =
      sin.n1 * P11 + sin.n2 * P21 + sin.n3 * P31 + sin.n4 * P41 + sin.n5 * P51 + sin.n6 * P61;
    this.variation += strength * (inPhase * at.longitude.cos + quadrature * at.longitude.sin);
  }
}
