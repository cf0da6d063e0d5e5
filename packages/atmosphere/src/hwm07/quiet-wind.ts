// The quiet wind: vector spherical harmonics in the horizontal, B-splines in height (Drob et al. 2008).
import { DAYS_PER_YEAR, RADIANS_PER_DEGREE, TWO_PI } from '@thermosphere/units';
import { Angle } from '../physics/harmonics.js';
import type { Place } from '../physics/place.js';
import { bSplines } from './b-splines.js';
import { QUIET } from './truncation.js';
import { Multiples, VectorBasis, VectorHarmonics } from './vector-harmonics.js';

// Above 250 km the wind relaxes to that of the top level. The shares fold the last two splines into the top
// two levels so that the profile is smooth there.
const EXOSPHERE = { baseKm: 250, scaleKm: 60, weightAtBase: 0.484304932735426 };
const SHARE_OF_SPLINE_29 = 0.428251121076233;
const SHARE_OF_SPLINE_30 = 0.192825112107623;

export class QuietWind {
  east = 0;
  north = 0;
  private readonly basis = new VectorBasis(
    QUIET.functions,
    new VectorHarmonics(QUIET.degree, QUIET.tidalOrder),
  );
  private readonly weights = new Float64Array(QUIET.knotsKm.length);
  private readonly latitude = new Angle();
  private readonly season = new Multiples(QUIET.seasonalOrder);
  private readonly longitude = new Multiples(QUIET.planetaryOrder);
  private readonly localTime = new Multiples(QUIET.tidalOrder);

  constructor(private readonly levels: readonly Float64Array[]) {}

  update(at: Place): void {
    const { basis, weights, levels } = this;
    this.listBasis(at);
    this.weighLevels(at);
    this.east = this.north = 0;
    for (let level = 0; level < levels.length; level++) {
      if (weights[level] === 0) continue;
      const amplitudes = levels[level];
      let east = 0;
      let north = 0;
      for (let i = 0; i < amplitudes.length; i++) {
        east += amplitudes[i] * basis.east[i];
        north += amplitudes[i] * basis.north[i];
      }
      this.east += weights[level] * east;
      this.north += weights[level] * north;
    }
  }

  private listBasis(at: Place): void {
    const { basis, season, longitude, localTime } = this;
    this.latitude.set(at.latitudeDeg * RADIANS_PER_DEGREE);
    season.set((TWO_PI * at.dayOfYear) / DAYS_PER_YEAR);
    longitude.set(at.longitudeDeg * RADIANS_PER_DEGREE);
    localTime.set((TWO_PI * at.localHour) / 24);
    basis.harmonics.moveTo(this.latitude);
    basis.length = 0;

    // The annual and zonal mean counts half, as the constant of a Fourier series does.
    this.addHarmonics(0, season);
    for (let i = 0; i < basis.length; i++) {
      basis.east[i] /= 2;
      basis.north[i] /= 2;
    }
    for (let m = 1; m <= QUIET.seasonalOrder; m++) this.addHarmonics(m, season);
    for (let m = 1; m <= QUIET.planetaryOrder; m++) this.addSeasonalWave(m, longitude);
    for (let m = 1; m <= QUIET.tidalOrder; m++) this.addSeasonalWave(m, localTime);
  }

  private addHarmonics(m: number, angle: Multiples): void {
    for (let n = Math.max(m, 1); n <= QUIET.degree; n++) {
      this.basis.addRotational(n, m, angle.times[m]);
      this.basis.addDivergent(n, m, angle.times[m]);
    }
  }

  /** A wave of order m, and then its annual and semiannual changes. */
  private addSeasonalWave(m: number, angle: Multiples): void {
    const { basis } = this;
    const start = basis.length;
    this.addHarmonics(m, angle);
    const end = basis.length;
    for (let perYear = 1; perYear <= QUIET.seasonalOrder; perYear++)
      for (let first = start; first < end; first += 4) basis.addModulated(first, this.season.times[perYear]);
  }

  private weighLevels({ altitudeKm }: Place): void {
    const { weights } = this;
    const top = QUIET.levels - 1;
    if (altitudeKm > EXOSPHERE.baseKm) {
      weights.fill(0);
      weights[top - 1] =
        EXOSPHERE.weightAtBase * Math.exp((EXOSPHERE.baseKm - altitudeKm) / EXOSPHERE.scaleKm);
      weights[top] = 1 - weights[top - 1];
      return;
    }
    bSplines(QUIET.knotsKm, 3, altitudeKm, weights);
    const folded = SHARE_OF_SPLINE_29 * weights[top] + SHARE_OF_SPLINE_30 * weights[top + 1];
    weights[top - 1] += folded;
    weights[top] += weights[top + 1] - folded;
  }
}
