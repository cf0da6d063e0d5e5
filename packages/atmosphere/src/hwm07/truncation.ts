// The sizes of HWM07's expansions, which its files must have too.

/** The quiet wind (Drob et al. 2008). */
export const QUIET = {
  degree: 8,
  seasonalOrder: 2,
  planetaryOrder: 2,
  tidalOrder: 3,
  functions: 796,
  functionsWithoutTides: 376,
  levels: 30,
  firstTidalLevel: 12,
  /** The knots of the cubic B-splines in height. */
  // prettier-ignore
  knotsKm: [
    0, 0, 0, 0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110,
    117.5, 125, 135, 150, 200, 250, 300, 350, 350, 350, 350,
  ],
};

/** The disturbance wind (Emmert et al. 2008). */
export const DISTURBANCE = { degree: 10, order: 3, functions: 128 };
/** How many functions of Kp the disturbance wind has. */
export const ACTIVITY_FUNCTIONS = 3;

/** The grid of quasi-dipole coordinates, from the south pole and from 180° W. */
export const GRID = { stepDeg: 2, latitudes: 91, longitudes: 181, heightsKm: [240, 260] };
