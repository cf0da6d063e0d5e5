// G(L), the relative variation of a quantity about its global mean (Hedin 1987 and 1991, appendices).
// Only the degrees that have a coefficient somewhere in the model are written out. Each step adds to a field
// instead of returning a number, which V8 would allocate.
import { cosineFrom } from '../physics/harmonics.js';
import type { Activity } from './activity.js';
import type { Conditions } from './conditions.js';
import type { LowerTerms, StormPattern, ThermosphericTerms, Tides, Wave } from './terms.js';

/** The three solar tides, in a form that both expansions share. */
class TidalSum {
  value = 0;
  /** The annual cycle that tells summer from winter. Each quantity has its own phase. */
  season = 0;

  update({ diurnal, semidiurnal, terdiurnal }: Tides, at: Conditions): void {
    const { P11, P21, P31, P51, P22, P32, P42, P52, P33, P43, P63 } = at.legendre;
    const { season } = this;
    let { cos, sin, seasonalCos, seasonalSin } = diurnal;
    this.value =
      (cos.n1 * P11 + cos.n3 * P31 + cos.n5 * P51 + season * seasonalCos.n2 * P21) * at.diurnal.cos +
      (sin.n1 * P11 + sin.n3 * P31 + sin.n5 * P51 + season * seasonalSin.n2 * P21) * at.diurnal.sin;

    ({ cos, sin, seasonalCos, seasonalSin } = semidiurnal);
    this.value +=
      (cos.n2 * P22 + cos.n4 * P42 + season * (seasonalCos.n3 * P32 + seasonalCos.n5 * P52)) *
        at.semidiurnal.cos +
      (sin.n2 * P22 + sin.n4 * P42 + season * (seasonalSin.n3 * P32 + seasonalSin.n5 * P52)) *
        at.semidiurnal.sin;

    ({ cos, sin, seasonalCos, seasonalSin } = terdiurnal);
    this.value +=
      (cos.n3 * P33 + season * (seasonalCos.n4 * P43 + seasonalCos.n6 * P63)) * at.terdiurnal.cos +
      (sin.n3 * P33 + season * (seasonalSin.n4 * P43 + seasonalSin.n6 * P63)) * at.terdiurnal.sin;
  }
}

/** The variation of a temperature, or of the logarithm of a density, at 120 km and above. */
export class ThermosphericExpansion {
  variation = 0;
  season = 0;
  /** The response to the day's departure from the mean flux, which also scales the seasons and the tides. */
  private dailyResponse = 0;
  private readonly tides = new TidalSum();

  constructor(
    private readonly terms: ThermosphericTerms,
    readonly activity: Activity,
  ) {}

  update(at: Conditions): void {
    const { tides, longitude, stormZonal, stormPattern, fluxGain } = this.terms;
    this.startWithSunAndSeasons(at);
    if (tides !== null) {
      this.tides.season = this.season;
      this.tides.update(tides, at);
      this.variation += (1 + fluxGain.tides * at.meanExcess + this.dailyResponse) * this.tides.value;
    }
    if (longitude !== null) this.addLongitudeAndUniversalTime(longitude, at);
    if (stormZonal !== null) {
      const { P20, P40 } = at.legendre;
      this.activity.update(at);
      this.variation += this.activity.value * (stormZonal.n0 + stormZonal.n2 * P20 + stormZonal.n4 * P40);
    }
    if (stormPattern !== null) this.addStormPattern(stormPattern, at);
  }

  private startWithSunAndSeasons(at: Conditions): void {
    const { solarFlux: flux, fluxGain, zonal, seasons } = this.terms;
    const { dailyExcess, meanExcess } = at;
    const { P10, P20, P30, P40 } = at.legendre;

    const dailyResponse = (flux.daily + flux.dailySquared * dailyExcess) * dailyExcess;
    const meanResponse = (flux.mean + flux.meanSquared * meanExcess) * meanExcess;
    const solar = dailyResponse + meanResponse + flux.daily * flux.dailyTimesMean * dailyExcess * meanExcess;
    const latitudinal = zonal.n1 * P10 + (zonal.n2 + fluxGain.zonal * meanExcess) * P20 + zonal.n4 * P40;

    const { symmetricAnnual: annual, symmetricSemiannual: semiannual } = seasons;
    const symmetric =
      annual.series.n0 * cosineFrom(at.annual, annual.phase) +
      (semiannual.series.n0 + semiannual.series.n2 * P20) * cosineFrom(at.semiannual, semiannual.phase);

    const { asymmetricAnnual: summer, asymmetricSemiannual: solstices } = seasons;
    const season = cosineFrom(at.annual, summer.phase);
    const summerGain = 1 + fluxGain.annual * meanExcess + dailyResponse;
    const asymmetric =
      summerGain * (summer.series.n1 * P10 + summer.series.n3 * P30) * season +
      solstices.series.n1 * P10 * cosineFrom(at.semiannual, solstices.phase);

    this.season = season;
    this.dailyResponse = dailyResponse;
    this.variation = solar + latitudinal + symmetric + asymmetric;
  }

  /** The marks of the tilted magnetic field. A quantity with no wave in longitude has none in UT either. */
  private addLongitudeAndUniversalTime({ cos, sin, seasonalCos, seasonalSin }: Wave, at: Conditions): void {
    const { fluxGain, universalTime, universalTimeLongitude } = this.terms;
    const { P10, P30, P50, P11, P21, P31, P41, P51, P61, P32, P52 } = at.legendre;
    const { season } = this;

    const steadyCos = cos.n1 * P11 + cos.n2 * P21 + cos.n3 * P31 + cos.n4 * P41 + cos.n5 * P51 + cos.n6 * P61;
    const steadySin = sin.n1 * P11 + sin.n2 * P21 + sin.n3 * P31 + sin.n4 * P41 + sin.n5 * P51 + sin.n6 * P61;
    const wave =
      (steadyCos + season * (seasonalCos.n1 * P11 + seasonalCos.n3 * P31)) * at.longitude.cos +
      (steadySin + season * (seasonalSin.n1 * P11 + seasonalSin.n3 * P31)) * at.longitude.sin;
    this.variation += (1 + fluxGain.longitude * at.meanExcess) * wave;

    if (universalTime !== null) {
      const { series, phase, hemisphere, seasonal } = universalTime;
      const gain = (1 + hemisphere * P10) * (1 + seasonal * P10 * season);
      const amplitude = series.n1 * P10 + series.n3 * P30 + series.n5 * P50;
      this.variation += gain * amplitude * cosineFrom(at.universalTime, phase);
    }
    if (universalTimeLongitude !== null) {
      const { series, phase } = universalTimeLongitude;
      this.variation += (series.n3 * P32 + series.n5 * P52) * cosineFrom(at.universalTimeLongitude, phase);
    }
  }

  private addStormPattern(pattern: StormPattern, at: Conditions): void {
    const { seasonal, localTime, longitude, seasonalLongitude, universalTime } = pattern;
    const { P10, P30, P50, P11, P21, P31, P41, P51, P61 } = at.legendre;
    const bySeason =
      seasonal.n1 * P10 +
      seasonal.n3 * P30 +
      seasonal.n5 * P50 +
      seasonalLongitude.series.n1 * P11 * cosineFrom(at.longitude, seasonalLongitude.phase);
    const byLocalTime =
      (localTime.series.n1 * P11 + localTime.series.n3 * P31 + localTime.series.n5 * P51) *
      cosineFrom(at.diurnal, localTime.phase);
    const byLongitude =
      (1 + pattern.longitudeHemisphere * P10) *
      (longitude.series.n2 * P21 + longitude.series.n4 * P41 + longitude.series.n6 * P61) *
      cosineFrom(at.longitude, longitude.phase);
    const byUniversalTime =
      (universalTime.series.n1 * P10 + universalTime.series.n3 * P30 + universalTime.series.n5 * P50) *
      cosineFrom(at.universalTime, universalTime.phase);
    this.variation +=
      this.activity.value * (this.season * bySeason + byLocalTime + byLongitude + byUniversalTime);
  }
}

/** The variation of an inverse temperature, or of a gradient, below 120 km. */
export class LowerExpansion {
  variation = 0;
  private readonly tides = new TidalSum();

  /** `activity` is that of the temperature at 120 km, and must be up to date first. */
  constructor(
    private readonly terms: LowerTerms,
    private readonly activity: { readonly value: number },
  ) {}

  update(at: Conditions): void {
    const { meanFlux, zonal, seasons, tides, longitude, stormZonal } = this.terms;
    const { P10, P20, P30, P40, P50, P60 } = at.legendre;
    const latitudinal =
      zonal.n1 * P10 + zonal.n2 * P20 + zonal.n3 * P30 + zonal.n4 * P40 + zonal.n5 * P50 + zonal.n6 * P60;

    const { series: annual, phase: annualPhase } = seasons.symmetricAnnual;
    const { series: semiannual, phase: semiannualPhase } = seasons.symmetricSemiannual;
    const { series: summer, phase: summerPhase } = seasons.asymmetricAnnual;
    const { series: solstices, phase: solsticePhase } = seasons.asymmetricSemiannual;
    const season = cosineFrom(at.annual, summerPhase);
    const seasonal =
      (annual.n0 + annual.n2 * P20 + annual.n4 * P40) * cosineFrom(at.annual, annualPhase) +
      (semiannual.n0 + semiannual.n2 * P20 + semiannual.n4 * P40) *
        cosineFrom(at.semiannual, semiannualPhase) +
      (summer.n1 * P10 + summer.n3 * P30 + summer.n5 * P50) * season +
      solstices.n1 * P10 * cosineFrom(at.semiannual, solsticePhase);

    const storm = this.activity.value * (stormZonal.n0 + stormZonal.n2 * P20);
    this.variation = meanFlux * at.meanExcess + latitudinal + seasonal + storm;
    if (tides !== null) {
      this.tides.season = season;
      this.tides.update(tides, at);
      this.variation += this.tides.value;
    }
    if (longitude !== null) this.addStationaryWave(longitude, at);
  }

  private addStationaryWave(
    { cos, sin, strength }: NonNullable<LowerTerms['longitude']>,
    at: Conditions,
  ): void {
    const { P10, P11, P21, P31, P41, P51, P61 } = at.legendre;
    const { symmetricAnnual, symmetricSemiannual, asymmetricAnnual, asymmetricSemiannual } = strength;
    const gain =
      1 +
      symmetricAnnual.series.n0 * cosineFrom(at.annual, symmetricAnnual.phase) +
      symmetricSemiannual.series.n0 * cosineFrom(at.semiannual, symmetricSemiannual.phase) +
      asymmetricAnnual.series.n1 * P10 * cosineFrom(at.annual, asymmetricAnnual.phase) +
      asymmetricSemiannual.series.n1 * P10 * cosineFrom(at.semiannual, asymmetricSemiannual.phase);
    const inPhase = cos.n1 * P11 + cos.n2 * P21 + cos.n3 * P31 + cos.n4 * P41 + cos.n5 * P51 + cos.n6 * P61;
    const quadrature =
      sin.n1 * P11 + sin.n2 * P21 + sin.n3 * P31 + sin.n4 * P41 + sin.n5 * P51 + sin.n6 * P61;
    this.variation += gain * (inPhase * at.longitude.cos + quadrature * at.longitude.sin);
  }
}
