import {
  elapsed,
  inDays,
  inPhotonsPerSquareCm,
  InputError,
  OutOfRangeError,
  quote,
  requireFinite,
  requireOneOf,
  type Instant,
  type PhotonFlux,
} from '@thermosphere/units';

/**
 * Whose coefficients to use: those of JB2006 (Tobiska, Bouwer and Bowman 2006), or those of version 4.0,
 * made for JB2008 (Tobiska, Bowman and Bouwer 2008).
 */
export type IndexVersion = '2006' | '4.0';

const is2006 = (version: IndexVersion): boolean =>
  requireOneOf('index version', version, ['2006', '4.0']) === '2006';

/** A flux over its mean of 1996-2005, which is in photons cm⁻² s⁻¹. A ratio far from 1 is a slip of units. */
function normalised(band: string, flux: PhotonFlux, mean: number): number {
  const ratio = inPhotonsPerSquareCm(requireFinite(`The flux at ${band}`, flux)) / mean;
  if (ratio > 0.1 && ratio < 10) return ratio;
  throw new InputError(
    `The flux at ${band} should be near ${(mean * 1e4).toPrecision(1)} photons m⁻² s⁻¹, not ${quote(flux)}. ` +
      'If it is in photons cm⁻² s⁻¹, photonsPerSquareCm() converts it.',
  );
}

/** S10.7, in sfu, from SOHO/SEM's daily 26-34 nm flux at 1 AU (eq. 1 of either paper; version 4.0 unless given). */
export function s10FromSem(
  flux: PhotonFlux,
  { version = '4.0' }: { readonly version?: IndexVersion } = {},
): number {
  const ratio = normalised('26-34 nm', flux, 1.9955e10);
  return is2006(version) ? -12.01 + 141.23 * ratio : -2.90193 + 118.512 * ratio;
}

/** E_SRC, in sfu, from the Schumann-Runge continuum at 145-165 nm (Tobiska, Bouwer and Bowman 2006, eq. 2). */
export const schumannRungeIndex = (flux: PhotonFlux): number =>
  -784.03 + 909.34 * normalised('145-165 nm', flux, 2.1105e11);

/** E_HRT, in sfu, from the Hartley band at 245-254 nm (Tobiska, Bouwer and Bowman 2006, eq. 3). */
export const hartleyIndex = (flux: PhotonFlux): number =>
  -726.27 + 851.57 * normalised('245-254 nm', flux, 3.1496e13);

/** How M10.7 is made. */
export interface M10Options {
  /** `4.0` unless given. */
  readonly version?: IndexVersion;
  /**
   * The day of the ratio, to apply version 4.0's correction for the drift of the NOAA instruments, from
   * 1991-10-12 to the end of 2008. Leave it out for a ratio that is free of that drift, such as a composite.
   */
  readonly driftAt?: Instant;
}

/** Ratios below this are on Bremen's scale, and those above on NOAA's and LASP's. */
export const BETWEEN_MG_II_SCALES = 0.22;
const DRIFT_FROM = Date.UTC(1991, 9, 12, 12) as Instant;
const DRIFT_UNTIL = Date.UTC(2009, 0, 2);

function driftFactor(time: Instant): number {
  const day = Math.floor(inDays(elapsed(DRIFT_FROM, time)) + 0.5);
  if (day >= 0 && time < DRIFT_UNTIL) return 1.2890589 - 8.3777235e-5 * day;
  throw new OutOfRangeError(
    'The drift of M10.7 is a straight line fitted from 1991-10-12 to 2009-01-01, and holds only then.',
  );
}

/** M10.7, in sfu, from a Mg II core-to-wing ratio near 0.27 (eq. 4 of the 2006 paper; eq. 2 of version 4.0). */
export function m10FromMgII(ratio: number, { version = '4.0', driftAt }: M10Options = {}): number {
  if (!(ratio > 0.255 && ratio < 0.31)) {
    throw new InputError(
      `M10.7 needs a Mg II ratio on NOAA's scale, from 0.255 to 0.31, not ${quote(ratio)}. ` +
        "If it is Bremen's, near 0.16, mgIIFromBremen() rescales it.",
    );
  }
  if (is2006(version)) {
    if (driftAt !== undefined) throw new InputError('Only version 4.0 of M10.7 has a correction for drift.');
    return -1943.85 + 7606.56 * ratio;
  }
  return Math.max(60, (-2107.6186 + 8203.0537 * ratio) * (driftAt === undefined ? 1 : driftFactor(driftAt)));
}

/** Fitted by least squares: LASP's composite on version 4 of Bremen's, 2006-01-01 to 2013-04-07. */
const BREMEN_TO_LASP = { intercept: 0.0544634, slope: 1.391918 };

/** A Mg II ratio of Bremen's composite, near 0.16, on the scale of LASP's and NOAA's, by a line fitted between the two. */
export function mgIIFromBremen(ratio: number): number {
  if (ratio > 0.14 && ratio < BETWEEN_MG_II_SCALES)
    return BREMEN_TO_LASP.intercept + BREMEN_TO_LASP.slope * ratio;
  throw new InputError(`A Mg II ratio on Bremen's scale is near 0.16, not ${quote(ratio)}.`);
}
