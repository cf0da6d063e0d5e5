// Each gas from 72.5 km up: diffusive equilibrium, blended into mixed air below its turbopause and corrected
// for chemistry and flow (Hedin 1987, appendix; Picone et al. 2002). The work is done in logarithms.
import published from '../generated/nrlmsise00.js';
import { BOUNDARY_KM, geopotentialHeight, Level, logDiffusiveRatio } from '../physics/bates-profile.js';
import { exp } from '../physics/exponential.js';
import type { Conditions } from './conditions.js';
import { BLEND_SHARPNESS, JOIN_KM, MIXED_MASS } from './constants.js';
import type { ThermosphericExpansion } from './expansions.js';
import type { ExpansionFactory } from './factory.js';
import { SplineLayer } from './spline-layer.js';
import type { TemperatureProfile } from './temperature.js';
import type { PublishedQuantity } from './terms.js';

/** A correction that is whole far below its centre and fades above it; the reverse if its width is negative. */
interface Transition {
  readonly centreKm: number;
  readonly widthKm: number;
}

interface PublishedGas {
  readonly massNumber: number;
  readonly thermalDiffusion: number;
  readonly boundaryDensity: PublishedQuantity;
  readonly turbopauseKm: number;
  readonly turbopauseSeasonalAmplitude?: number;
  /** Above this height the gas is purely diffusive. */
  readonly mixingCeilingKm: number;
  /** Brings the gas to its share of mixed air. */
  readonly mixingRatio?: Transition & { readonly ratioToNitrogen: number };
  /** The loss of atoms by recombination. */
  readonly chemistry?: Transition & { readonly logAmplitude: number };
  /** The departure of O and O2 from diffusive equilibrium, which follows the solar cycle. */
  readonly departure?: Transition & Readonly<Record<'logAmplitude' | 'meanFlux' | 'secondWidthKm', number>>;
}

/** Beyond this, the model takes the blend as purely mixed or purely diffusive. The cut-off matters at 1e-5. */
const BLEND_CUTOFF = 10;

const growth = (level: Level, centreKm: number, widthKm: number): number =>
  exp((level.altitudeKm - centreKm) / widthKm);

export class MixingGas {
  /** m⁻³. */
  numberDensity = NaN;
  /** ln of the density at 120 km of the mixed profile that meets the diffusive one at the turbopause. */
  logMixedBoundary = NaN;
  readonly turbopause = new Level();
  /** The table's entry with every key present, so that V8 sees all gases as one shape. */
  readonly gas: Required<Omit<PublishedGas, 'mixingRatio' | 'chemistry' | 'departure'>> & PublishedGas;
  private logDensity = NaN;
  private logBoundary = NaN;
  private readonly logs: Readonly<Record<'mean' | 'ratioToNitrogen', number>>;
  private readonly expansion: ThermosphericExpansion;

  constructor(
    gas: PublishedGas,
    private readonly profile: TemperatureProfile,
    make: ExpansionFactory,
  ) {
    this.gas = {
      massNumber: gas.massNumber,
      thermalDiffusion: gas.thermalDiffusion,
      boundaryDensity: gas.boundaryDensity,
      turbopauseKm: gas.turbopauseKm,
      turbopauseSeasonalAmplitude: gas.turbopauseSeasonalAmplitude ?? 0,
      mixingCeilingKm: gas.mixingCeilingKm,
      mixingRatio: gas.mixingRatio,
      chemistry: gas.chemistry,
      departure: gas.departure,
    };
    this.logs = {
      mean: Math.log(gas.boundaryDensity.mean),
      ratioToNitrogen: Math.log(gas.mixingRatio?.ratioToNitrogen ?? 1),
    };
    this.expansion = make.thermospheric(gas.boundaryDensity);
  }

  /** Finds the density at a level. `nitrogen` must have found its mixed profile first. */
  update(at: Conditions, level: Level, nitrogen: MixingGas): void {
    const { massNumber, thermalDiffusion, mixingCeilingKm, departure } = this.gas;
    this.expansion.update(at);
    this.logBoundary = this.logs.mean + this.expansion.variation;
    this.logDensity = this.logBoundary + logDiffusiveRatio(level, massNumber, thermalDiffusion);
    const mixes = level.altitudeKm <= mixingCeilingKm;
    if (mixes) {
      this.findMixedProfile(at);
      this.blendAndCorrect(level, nitrogen);
    }
    // The departure of O2 grows with height, and so does not stop at the ceiling.
    if (departure !== undefined && (mixes || departure.widthKm < 0)) {
      const { logAmplitude, meanFlux, centreKm, widthKm, secondWidthKm } = departure;
      const fading = 1 + (growth(level, centreKm, widthKm) + growth(level, centreKm, secondWidthKm)) / 2;
      this.logDensity += (logAmplitude * (1 + meanFlux * at.meanExcess)) / fading;
    }
    this.numberDensity = exp(this.logDensity);
  }

  findMixedProfile(at: Conditions): void {
    const { massNumber, thermalDiffusion, turbopauseKm, turbopauseSeasonalAmplitude } = this.gas;
    const { turbopause, profile } = this;
    const winter = at.latitude.sin * profile.exosphere.season;
    turbopause.altitudeKm = turbopauseKm * (1 + turbopauseSeasonalAmplitude * winter);
    profile.lowerThermosphere.spline.integrateTo(turbopause);
    this.logMixedBoundary = this.logBoundary - (massNumber - MIXED_MASS) * turbopause.scaleHeights;
    if (thermalDiffusion !== 0)
      this.logMixedBoundary +=
        thermalDiffusion * Math.log(profile.bates.boundaryTemperature / turbopause.temperature);
  }

  private blendAndCorrect(level: Level, nitrogen: MixingGas): void {
    const { massNumber, mixingRatio, chemistry } = this.gas;
    // n^ν = diffusive^ν + mixed^ν, with ν negative for a gas that is heavier than air.
    const exponent = BLEND_SHARPNESS / (MIXED_MASS - massNumber);
    const logMixed = this.logMixedBoundary + logDiffusiveRatio(level, MIXED_MASS, 0);
    const dominance = exponent * (logMixed - this.logDensity);
    if (dominance > BLEND_CUTOFF) this.logDensity = logMixed;
    else if (dominance >= -BLEND_CUTOFF) this.logDensity += Math.log(1 + exp(dominance)) / exponent;

    if (mixingRatio !== undefined) {
      const shortfall = this.logs.ratioToNitrogen + nitrogen.logMixedBoundary - this.logMixedBoundary;
      this.logDensity += shortfall / (1 + growth(level, mixingRatio.centreKm, mixingRatio.widthKm));
    }
    if (chemistry !== undefined)
      this.logDensity += chemistry.logAmplitude / (1 + growth(level, chemistry.centreKm, chemistry.widthKm));
  }
}

const HOT = published.species.anomalousOxygen;

/** Hot atoms and ions of oxygen, which add to drag above 500 km: isothermal, and cut off lower down. */
export class AnomalousOxygen {
  numberDensity = NaN;
  private readonly expansion: ThermosphericExpansion;
  private readonly hotLayer: SplineLayer;
  private readonly hotLevel = new Level();

  constructor(
    private readonly profile: TemperatureProfile,
    make: ExpansionFactory,
  ) {
    const nodes = published.lowerThermosphere.nodes.map((node) => node.altitudeKm);
    this.expansion = make.thermospheric(HOT.boundaryDensity);
    this.hotLayer = new SplineLayer([JOIN_KM, ...nodes], profile.bates);
    this.hotLayer.top.temperature = HOT.temperatureK;
    this.hotLayer.top.scaleHeights = 0;
  }

  update(at: Conditions): void {
    const { earthRadiusKm: radius, gravityOverGasConstant } = this.profile.bates;
    const { referenceAltitudeKm, cutoffScaleKm } = HOT;
    const perKm = (HOT.massNumber * gravityOverGasConstant) / HOT.temperatureK;
    const settling = perKm * geopotentialHeight(Math.max(at.altitudeKm, JOIN_KM), BOUNDARY_KM, radius);
    const weakening = (radius + BOUNDARY_KM) / (radius + referenceAltitudeKm);
    const depth = (referenceAltitudeKm - at.altitudeKm) / cutoffScaleKm;
    const cutoff = cutoffScaleKm * perKm * weakening * weakening * (exp(depth) - 1);
    this.expansion.update(at);
    this.numberDensity = HOT.boundaryDensity.mean * exp(this.expansion.variation - settling - cutoff);
    if (at.altitudeKm < JOIN_KM) this.continueBelowJoin(at);
  }

  /** Under 1e-20 m⁻³ is left here. The official program carries it through the usual nodes from a hot top. */
  private continueBelowJoin(at: Conditions): void {
    const { hotLayer, hotLevel } = this;
    const usual = this.profile.lowerThermosphere.spline;
    hotLayer.inverseTemperature.set(usual.inverseTemperature);
    hotLayer.bottomGradient = usual.bottomGradient;
    hotLayer.fit();
    hotLevel.altitudeKm = at.altitudeKm;
    hotLayer.integrateTo(hotLevel);
    const compression = Math.max(0, HOT.temperatureK / hotLevel.temperature);
    this.numberDensity *= compression * exp(-HOT.massNumber * hotLevel.scaleHeights);
  }
}
