// The functions of latitude and of angle in which MSIS and DTM expand their quantities.

/**
 * Associated Legendre functions of the sine of latitude, unnormalised and without the Condon-Shortley sign.
 * `P31` has degree 3 and order 1.
 */
export class Legendre {
  P10 = 0;
  P20 = 0;
  P30 = 0;
  P40 = 0;
  P50 = 0;
  P60 = 0;
  P11 = 0;
  P21 = 0;
  P31 = 0;
  P41 = 0;
  P51 = 0;
  P61 = 0;
  P22 = 0;
  P32 = 0;
  P42 = 0;
  P52 = 0;
  P33 = 0;
  P43 = 0;
  P63 = 0;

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

/** An angle held as its cosine and sine, so that sums and differences need no more trigonometry. */
export class Angle {
  cos = 1;
  sin = 0;

  static of(radians: number): Angle {
    const angle = new Angle();
    angle.set(radians);
    return angle;
  }

  set(radians: number): void {
    this.cos = Math.cos(radians);
    this.sin = Math.sin(radians);
  }

  setToSum(a: Angle, b: Angle): void {
    this.cos = a.cos * b.cos - a.sin * b.sin;
    this.sin = a.sin * b.cos + a.cos * b.sin;
  }
}

/** cos(angle − phase). */
export const cosineFrom = (angle: Angle, phase: Angle): number =>
  angle.cos * phase.cos + angle.sin * phase.sin;
