import { BOUNDARY_KM, geopotentialHeight, Level, type BatesProfile } from '../physics/bates-profile.js';

/**
 * A layer in which 1/T is a cubic spline in geopotential depth, with the gradient given at both ends
 * (Hedin 1991, appendix). Node 0 is the top.
 */
export class SplineLayer {
  /** The level at the top, and dT/dz there in K/km. The caller sets these, the nodes, and then calls `fit`. */
  readonly top = new Level();
  topGradient = 0;
  bottomGradient = 0;
  readonly inverseTemperature: Float64Array;

  private readonly altitudes: Float64Array;
  private readonly depth: Float64Array;
  private readonly curvature: Float64Array;
  private readonly elimination: Float64Array;
  private gravityOverGasConstant = 0;

  /** `bates` lends its gravity and its boundary temperature. */
  constructor(
    altitudesKm: readonly number[],
    private readonly bates: BatesProfile,
  ) {
    this.top.altitudeKm = altitudesKm[0];
    this.altitudes = Float64Array.from(altitudesKm);
    this.inverseTemperature = new Float64Array(altitudesKm.length);
    this.depth = new Float64Array(altitudesKm.length);
    this.curvature = new Float64Array(altitudesKm.length);
    this.elimination = new Float64Array(altitudesKm.length);
  }

  /** Finds the second derivatives, by one sweep down the tridiagonal system and one back up. */
  fit(): void {
    const { altitudes, depth, curvature, elimination, inverseTemperature: inverse, top } = this;
    const radius = this.bates.earthRadiusKm;
    const last = altitudes.length - 1;
    const topRadius = radius + top.altitudeKm;
    const weakening = (radius + BOUNDARY_KM) / topRadius;
    const stretch = (radius + altitudes[last]) / topRadius;
    this.gravityOverGasConstant = this.bates.gravityOverGasConstant * weakening * weakening;
    inverse[0] = 1 / top.temperature;
    for (let i = 1; i <= last; i++) depth[i] = -geopotentialHeight(altitudes[i], top.altitudeKm, radius);

    const bottomSlope = this.bottomGradient * inverse[last] * inverse[last] * stretch * stretch;
    let slopeAbove = this.topGradient * inverse[0] * inverse[0];
    let stepAbove = 0;
    for (let i = 0; i <= last; i++) {
      const step = i < last ? depth[i + 1] - depth[i] : 0;
      const slope = i < last ? (inverse[i + 1] - inverse[i]) / step : bottomSlope;
      const pivot = 1 / (2 * (stepAbove + step) - (i > 0 ? stepAbove * elimination[i - 1] : 0));
      curvature[i] = (6 * (slope - slopeAbove) - (i > 0 ? stepAbove * curvature[i - 1] : 0)) * pivot;
      elimination[i] = step * pivot;
      slopeAbove = slope;
      stepAbove = step;
    }
    for (let i = last - 1; i >= 0; i--) curvature[i] -= elimination[i] * curvature[i + 1];
  }

  /** Sets a level's temperature and scale heights from its altitude. The spline is integrated exactly. */
  integrateTo(level: Level): void {
    const { depth, curvature, inverseTemperature: inverse, top } = this;
    const target = -geopotentialHeight(level.altitudeKm, top.altitudeKm, this.bates.earthRadiusKm);
    let integral = 0;
    let i = 0;
    for (; i < depth.length - 2 && depth[i + 1] < target; i++) {
      const step = depth[i + 1] - depth[i];
      const sag = step * step * (curvature[i] + curvature[i + 1]) * (1 / 12);
      integral += 0.5 * step * (inverse[i] + inverse[i + 1] - sag);
    }
    const step = depth[i + 1] - depth[i];
    const w = target - depth[i];
    const linear = (inverse[i + 1] - inverse[i]) / step - (step * (2 * curvature[i] + curvature[i + 1])) / 6;
    const quadratic = curvature[i] / 2;
    const cubic = (curvature[i + 1] - curvature[i]) / (6 * step);
    integral += w * (inverse[i] + w * (linear / 2 + w * (quadratic / 3 + (w * cubic) / 4)));
    level.temperature = 1 / (inverse[i] + w * (linear + w * (quadratic + w * cubic)));
    level.scaleHeights = top.scaleHeights - this.gravityOverGasConstant * integral;
  }

  /** Whether every node from the top down to a level has a positive temperature. */
  isPositiveDownTo(level: Level): boolean {
    const { altitudes, inverseTemperature } = this;
    for (let i = 0; i < altitudes.length && altitudes[i] >= level.altitudeKm; i++)
      if (!(inverseTemperature[i] > 0)) return false;
    return true;
  }

  /** Completes a level from its altitude. */
  fill(level: Level): void {
    this.integrateTo(level);
    level.logTemperatureRatio = Math.log(this.bates.boundaryTemperature / level.temperature);
  }
}
