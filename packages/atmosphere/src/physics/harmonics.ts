// The functions of latitude and of angle in which MSIS and DTM expand their quantities. Fields start as
// NaN rather than 0, so that V8 stores them as doubles from the first and need not check their shape at each use.

/**
 * Associated Legendre functions of the sine of latitude, unnormalised and without the Condon-Shortley sign.
 * `P31` has degree 3 and order 1.
 */
export class Legendre {
  P10 = NaN;
  P20 = NaN;
  P30 = NaN;
  P40 = NaN;
  P50 = NaN;
  P60 = NaN;
  P11 = NaN;
  P21 = NaN;
  P31 = NaN;
  P41 = NaN;
  P51 = NaN;
  P61 = NaN;
  P22 = NaN;
  P32 = NaN;
  P42 = NaN;
  P52 = NaN;
  P33 = NaN;
  P43 = NaN;
  P63 = NaN;

  moveTo(latitude: Angle): void {
    const { sin: x, cos: y } = latitude;
    const x2 = x * x;
    const y2 = y * y;
    this.P10 = x;
    this.P20 = 1.5 * x2 - 0.5;
    this.P30 = x * (2.5 * x2 - 1.5);
    this.P40 = ((35 * x2 - 30) * x2 + 3) / 8;
    this.P50 = (x * ((63 * x2 - 70) * x2 + 15)) / 8;
    this.P60 = (((231 * x2 - 315) * x2 + 105) * x2 - 5) / 16;
    this.P11 = y;
    this.P21 = 3 * y * x;
    this.P31 = 1.5 * y * (5 * x2 - 1);
    this.P41 = 2.5 * y * x * (7 * x2 - 3);
    this.P51 = 1.875 * y * ((21 * x2 - 14) * x2 + 1);
    this.P61 = 2.625 * y * x * ((33 * x2 - 30) * x2 + 5);
    this.P22 = 3 * y2;
    this.P32 = 15 * y2 * x;
    this.P42 = 7.5 * y2 * (7 * x2 - 1);
    this.P52 = 52.5 * y2 * x * (3 * x2 - 1);
    this.P33 = 15 * y2 * y;
    this.P43 = 105 * y2 * y * x;
    this.P63 = 157.5 * y2 * y * x * (11 * x2 - 3);
  }
}

const STEPS = 1024;
const STEP = (2 * Math.PI) / STEPS;
const SINES = Float64Array.from({ length: STEPS }, (_, step) => Math.sin(step * STEP));

/** An angle held as its cosine and sine, so that sums and differences need no more trigonometry. */
export class Angle {
  cos = NaN;
  sin = NaN;

  constructor(radians = 0) {
    this.set(radians);
  }

  /** Turns from the nearest angle of a table by a short series: within 2e-15 over two turns, and faster than `Math`. */
  set(radians: number): void {
    const step = Math.floor(radians * (1 / STEP) + 0.5) | 0;
    const rest = radians - step * STEP;
    const square = rest * rest;
    const restCos = 1 - square * (1 / 2 - square * (1 / 24));
    const restSin = rest * (1 - square * (1 / 6 - square * (1 / 120)));
    const stepCos = SINES[(step + STEPS / 4) & (STEPS - 1)];
    const stepSin = SINES[step & (STEPS - 1)];
    this.cos = stepCos * restCos - stepSin * restSin;
    this.sin = stepSin * restCos + stepCos * restSin;
  }

  setToSum(a: Angle, b: Angle): void {
    this.cos = a.cos * b.cos - a.sin * b.sin;
    this.sin = a.sin * b.cos + a.cos * b.sin;
  }
}

/** cos(angle − phase). */
export const cosineFrom = (angle: Angle, phase: Angle): number =>
  angle.cos * phase.cos + angle.sin * phase.sin;
