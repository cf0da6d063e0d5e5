import {
  fromDayNumber,
  inContext,
  isoDate,
  requireOneOf,
  wattsPerSquareMetre,
  type Instant,
  type PhotonFlux,
} from '@thermosphere/units';
import { fluxOfMean, INDICES, PLAIN_F107, type IndexName } from '../indices.js';
import { always, isRecorded, piecesOf, type Piece } from '../piece.js';
import { deriveDtc } from '../sources/derive-dtc.js';
import { computeMeans } from '../sources/means.js';
import { requireSpaceWeather, trackOf, weatherOf, type SpaceWeather } from '../space-weather.js';
import { adjustedTo1Au } from './radio-flux.js';
import {
  BETWEEN_MG_II_SCALES,
  m10FromMgII,
  mgIIFromBremen,
  s10FromSem,
  type IndexVersion,
} from './ultraviolet.js';
import { Y10_DIVISORS, y10FromFluxes, type Y10Divisor } from './y10.js';

/** Which formulas {@link deriveIndices} uses. */
export interface DeriveIndicesOptions {
  /** Of S10.7 and M10.7: `4.0` unless given. */
  readonly version?: IndexVersion;
  /** Of Y10.7: `inferred` unless given. */
  readonly divisor?: Y10Divisor;
}

interface Recipe {
  /** The measurements that it takes. The first sets the days. */
  readonly from: readonly IndexName[];
  readonly source: string;
  /** How far it stands from the published index: see `npm run accuracy indices`. */
  readonly caveat: string;
  valueOf(inputs: readonly number[], noon: Instant): number;
}

function recipes({
  version = '4.0',
  divisor = 'inferred',
}: DeriveIndicesOptions): Partial<Record<IndexName, Recipe>> {
  const formula = { version: requireOneOf('index version', version, ['2006', '4.0']) };
  const weighting = { divisor: requireOneOf('divisor', divisor, ['inferred', 'printed']) };
  return {
    s10: {
      from: ['semFlux'],
      source: `S10.7 from the 26-34 nm flux, version ${version}`,
      caveat: 'it averages 15 to 21 sfu below the published index in 2009-2013',
      valueOf: ([flux], noon) => s10FromSem(adjustedTo1Au(flux, noon) as PhotonFlux, formula),
    },
    m10: {
      from: ['mgII'],
      source: `M10.7 from Mg II, version ${version}`,
      caveat: 'it averages 20 to 30 sfu above the published index when the Sun is active',
      valueOf: ([ratio]) =>
        m10FromMgII(ratio < BETWEEN_MG_II_SCALES ? mgIIFromBremen(ratio) : ratio, formula),
    },
    y10: {
      from: ['xrayBackground', 'lymanAlpha', 'f107a'],
      source: `Y10.7 from X-rays and Lyman-alpha, with the ${divisor} divisor of ${Y10_DIVISORS[weighting.divisor]} sfu`,
      caveat: 'it differs from the published index by 8 to 17 sfu rms in 1997-2006',
      valueOf: ([xrays, lymanAlpha, f107a]) =>
        y10FromFluxes(
          { xrayBackground: wattsPerSquareMetre(xrays), lymanAlpha: wattsPerSquareMetre(lymanAlpha), f107a },
          weighting,
        ),
    },
  };
}

function follow(recipe: Recipe, index: IndexName, measurements: SpaceWeather): Piece[] {
  const tracks = recipe.from.map((name) => trackOf(measurements, name));
  const records = tracks[0].pieces.filter(isRecorded);
  if (records.length === 0) return [];
  const [first, last] = [records[0].first, records[records.length - 1].last];
  const columns = tracks.map((track) => track.slice(first, last));
  const { label, range } = INDICES[index];
  const values = columns[0].map((_, i) => {
    const inputs = columns.map((column) => column[i]);
    if (inputs.some(Number.isNaN)) return NaN;
    const noon = fromDayNumber(first + i + 0.5);
    const value = inContext(isoDate(noon), () => recipe.valueOf(inputs, noon));
    // As in the published files, a value that the models cannot take is a gap.
    return value >= range[0] ? value : NaN;
  });
  const notices = [always(`${label} is derived, not published: ${recipe.caveat}.`)];
  return piecesOf(first, values, { source: recipe.source, kind: 'derived', notices });
}

/**
 * Derives S10.7, M10.7 and Y10.7, with their 81-day means, on the days for which a source has the measurements:
 * the 26-34 nm flux at the Earth; the Mg II ratio; the X-ray background, Lyman-alpha and F10.7. None is made up
 * from F10.7. The result also has the F10.7 and dTc that JB2008 needs, so chain it after the source:
 * `chainSpaceWeather(records, deriveIndices(records))`.
 */
export function deriveIndices(measurements: SpaceWeather, options: DeriveIndicesOptions = {}): SpaceWeather {
  requireSpaceWeather(measurements);
  const all = recipes(options);
  const derived: SpaceWeather = weatherOf((index) => {
    const recipe = all[index];
    if (recipe) return follow(recipe, index, measurements);
    const plain = PLAIN_F107[index];
    if (plain) return trackOf(derived, 's10').pieces.length > 0 ? trackOf(measurements, plain).pieces : [];
    if (index === 'dtc') return deriveDtc(measurements, trackOf(derived, 's10').pieces);
    const flux = fluxOfMean(index);
    return flux ? computeMeans(flux, trackOf(derived, flux).pieces, trackOf(derived, flux).pieces) : [];
  });
  return derived;
}
