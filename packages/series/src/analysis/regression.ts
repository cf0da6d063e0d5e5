import { InputError } from '@thermosphere/units';
import { Matrix, QrDecomposition } from 'ml-matrix';
import { completeRows, mean, rootMeanSquare } from './statistics.js';

/** A least-squares fit of y = intercept + Σ slopes[k] · x[k], in the units of its data. */
export interface Regression {
  readonly intercept: number;
  /** One slope for each predictor, in their order. */
  readonly slopes: readonly number[];
  /** The share of the variance of y that the fit explains. */
  readonly rSquared: number;
  /** The standard deviation of the residuals, allowing for the fitted coefficients. */
  readonly standardError: number;
  /** The rows that were used: those without a gap. */
  readonly count: number;
}

/** A least-squares straight line, y = intercept + slope · x. */
export interface LineFit extends Regression {
  readonly slope: number;
}

/** A predictor that keeps less than this of its size, once the others are taken out, is rounding noise. */
const LEAST_INDEPENDENCE = 1e-11;

/** Ordinary least squares on one or more predictors, by QR decomposition. Rows with a gap (NaN) are left out. */
export function fitRegression(
  predictors: readonly ArrayLike<number>[],
  response: ArrayLike<number>,
): Regression {
  const [y, ...x] = completeRows([response, ...predictors]);
  const count = y.length;
  if (x.length === 0 || count <= x.length) {
    throw new InputError(
      `A regression needs a predictor, and more complete rows than predictors: it has ${x.length} and ${count} row(s).`,
    );
  }
  // Centred, so that a predictor far from zero, such as a time, costs no precision.
  const centres = x.map(mean);
  const level = mean(y);
  const design = new Matrix(x.map((column, k) => column.map((value) => value - centres[k]))).transpose();
  const target = Matrix.columnVector(y.map((value) => value - level));

  const qr = new QrDecomposition(design);
  const dependent = qr.upperTriangularMatrix
    .diag()
    .findIndex((part, k) => !(Math.abs(part) > LEAST_INDEPENDENCE * Math.sqrt(count) * rootMeanSquare(x[k])));
  if (dependent >= 0) {
    throw new InputError(`Predictor ${dependent + 1} is constant, or follows from the others. Leave it out.`);
  }
  const solution = qr.solve(target);
  const slopes = solution.to1DArray();
  const unexplained = Matrix.sub(target, design.mmul(solution)).norm() ** 2;
  const total = target.norm() ** 2;
  return {
    intercept: slopes.reduce((sum, slope, k) => sum - slope * centres[k], level),
    slopes,
    rSquared: total > 0 ? 1 - unexplained / total : 1,
    standardError: Math.sqrt(unexplained / Math.max(1, count - x.length - 1)),
    count,
  };
}

/** The least-squares line through points. Points with a gap (NaN) are left out. */
export function fitLine(x: ArrayLike<number>, y: ArrayLike<number>): LineFit {
  const fit = fitRegression([x], y);
  return { ...fit, slope: fit.slopes[0] };
}
