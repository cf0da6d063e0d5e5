// G(L), the relative variation of a quantity about its global mean (Hedin 1987 and 1991, appendices).
// Only the degrees that have a coefficient somewhere in the model are written out. Each step leaves its result
// in a field, because V8 would allocate a number that was returned.
import type { Activity } from './activity.js';
import type { Conditions } from './conditions.js';
import type { LowerTerms, StormPattern, ThermosphericTerms, Tides, Wave } from './terms.js';

/** The three solar tides, which both expansions have. */
class TidalSum {
  value = NaN;
  /** The annual cycle that tells summer from winter. Each quantity has its own phase. */
  season = NaN;

  update(
    { diurnal: first, semidiurnal: second, terdiurnal: third, hasSeasonalOvertones }: Tides,
    at: Conditions,
  ): void {
    const { P11, P21, P31, P51, P22, P42, P33 } = at.legendre;
    const { diurnal, semidiurnal, terdiurnal } = at;
    const steady =
      (first.cos.n1 * P11 + first.cos.n3 * P31 + first.cos.n5 * P51) * diurnal.cos +
      (first.sin.n1 * P11 + first.sin.n3 * P31 + first.sin.n5 * P51) * diurnal.sin +
      (second.cos.n2 * P22 + second.cos.n4 * P42) * semidiurnal.cos +
      (second.sin.n2 * P22 + second.sin.n4 * P42) * semidiurnal.sin +
      (third.cos.n3 * terdiurnal.cos + third.sin.n3 * terdiurnal.sin) * P33;
    let seasonal = (first.seasonalCos.n2 * diurnal.cos + first.seasonalSin.n2 * diurnal.sin) * P21;
    if (hasSeasonalOvertones) {
      const { P32, P52, P43, P63 } = at.legendre;
      seasonal +=
        (second.seasonalCos.n3 * P32 + second.seasonalCos.n5 * P52) * semidiurnal.cos +
        (second.seasonalSin.n3 * P32 + second.seasonalSin.n5 * P52) * semidiurnal.sin +
        (third.seasonalCos.n4 * P43 + third.seasonalCos.n6 * P63) * terdiurnal.cos +
        (third.seasonalSin.n4 * P43 + third.seasonalSin.n6 * P63) * terdiurnal.sin;
    }
    this.value = steady + this.season * seasonal;
  }
}

/** The variation of a temperature, or of the logarithm of a density, at 120 km and above. */
export class ThermosphericExpansion {
  variation = NaN;
  season = NaN;
  private readonly tides = new TidalSum();

  constructor(
    private readonly terms: ThermosphericTerms,
    readonly activity: Activity,
  ) {}

  update(at: Conditions): void {
    const {
      solarFlux: flux,
      fluxGain,
      zonal,
      seasons,
      tides,
      longitude,
      stormZonal,
      stormPattern,
    } = this.terms;
    const { annual, semiannual, summer, solstices } = seasons;
    const { dailyExcess, meanExcess } = at;
    const { P10, P20, P30, P40 } = at.legendre;

    // The response to the day's departure from the mean flux also scales the seasons and the tides.
    const dailyResponse = (flux.daily + flux.dailySquared * dailyExcess) * dailyExcess;
    const meanResponse = (flux.mean + flux.meanSquared * meanExcess) * meanExcess;
    const solar = dailyResponse + meanResponse + flux.daily * flux.dailyTimesMean * dailyExcess * meanExcess;
    const latitudinal = zonal.n1 * P10 + (zonal.n2 + fluxGain.zonal * meanExcess) * P20 + zonal.n4 * P40;
    const season = (this.season = summer.cosine(at.annual));
    const symmetric =
      annual.n0 * annual.cosine(at.annual) +
      (semiannual.n0 + semiannual.n2 * P20) * semiannual.cosine(at.semiannual);
    const asymmetric =
      (1 + fluxGain.summer * meanExcess + dailyResponse) * (summer.n1 * P10 + summer.n3 * P30) * season +
      solstices.n1 * P10 * solstices.cosine(at.semiannual);
    this.variation = solar + latitudinal + symmetric + asymmetric;

    if (stormZonal !== null) {
      this.activity.update(at);
      this.variation += this.activity.value * (stormZonal.n0 + stormZonal.n2 * P20 + stormZonal.n4 * P40);
    }
    if (tides !== null) {
      this.tides.season = season;
      this.tides.update(tides, at);
      this.variation += (1 + fluxGain.tides * meanExcess + dailyResponse) * this.tides.value;
    }
    if (longitude !== null) this.addLongitudeAndUniversalTime(longitude, at);
    if (stormPattern !== null) this.addStormPattern(stormPattern, at);
  }

  /** The marks of the tilted magnetic field. A quantity with no wave in longitude has none in UT either. */
  private addLongitudeAndUniversalTime({ cos, sin, seasonalCos, seasonalSin }: Wave, at: Conditions): void {
    const { fluxGain, universalTime, universalTimeGain, universalTimeLongitude: mixed } = this.terms;
    const { P10, P30, P50, P11, P21, P31, P41, P51, P61, P32, P52 } = at.legendre;
    const { season } = this;

    const steadyCos = cos.n1 * P11 + cos.n2 * P21 + cos.n3 * P31 + cos.n4 * P41 + cos.n5 * P51 + cos.n6 * P61;
    const steadySin = sin.n1 * P11 + sin.n2 * P21 + sin.n3 * P31 + sin.n4 * P41 + sin.n5 * P51 + sin.n6 * P61;
    const wave =
      (steadyCos + season * (seasonalCos.n1 * P11 + seasonalCos.n3 * P31)) * at.longitude.cos +
      (steadySin + season * (seasonalSin.n1 * P11 + seasonalSin.n3 * P31)) * at.longitude.sin;
    this.variation += (1 + fluxGain.longitude * at.meanExcess) * wave;

    if (universalTime !== null) {
      const gain = (1 + universalTimeGain.hemisphere * P10) * (1 + universalTimeGain.seasonal * P10 * season);
      const amplitude = universalTime.n1 * P10 + universalTime.n3 * P30 + universalTime.n5 * P50;
      this.variation += gain * amplitude * universalTime.cosine(at.universalTime);
    }
    if (mixed !== null)
      this.variation += (mixed.n3 * P32 + mixed.n5 * P52) * mixed.cosine(at.universalTimeLongitude);
  }

  private addStormPattern(pattern: StormPattern, at: Conditions): void {
    const { seasonal, localTime, longitude, seasonalLongitude, universalTime } = pattern;
    const { P10, P30, P50, P11, P21, P31, P41, P51, P61 } = at.legendre;
    const bySeason =
      seasonal.n1 * P10 +
      seasonal.n3 * P30 +
      seasonal.n5 * P50 +
      seasonalLongitude.n1 * P11 * seasonalLongitude.cosine(at.longitude);
    const byLocalTime =
      (localTime.n1 * P11 + localTime.n3 * P31 + localTime.n5 * P51) * localTime.cosine(at.diurnal);
    const byLongitude =
      (1 + pattern.longitudeHemisphere * P10) *
      (longitude.n2 * P21 + longitude.n4 * P41 + longitude.n6 * P61) *
      longitude.cosine(at.longitude);
    const byUniversalTime =
      (universalTime.n1 * P10 + universalTime.n3 * P30 + universalTime.n5 * P50) *
      universalTime.cosine(at.universalTime);
    this.variation +=
      this.activity.value * (this.season * bySeason + byLocalTime + byLongitude + byUniversalTime);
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
