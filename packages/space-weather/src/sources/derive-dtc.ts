import { QUIET_AP_LIMIT } from '../geomagnetic.js';
import { always, overlay, piecesOf, type Piece } from '../piece.js';
import { trackOf, type SpaceWeather } from '../space-weather.js';
import { dtcFromDst, quietDtc } from '../storms/heating.js';

/** Days on each side of the solar indices: JB2008 reads those late, and a storm needs its hours before and after. */
const MARGIN_DAYS = 10;

const WITHOUT_STORMS = always(
  `dTc is made from ap alone, which JB2008 caps at ${QUIET_AP_LIMIT}, so storms are too weak. Give DTCFILE.TXT or a record of Dst.`,
);

/** JB2008's dTc for the days of some pieces of S10.7: from Dst and ap where both are known, else from ap. */
export function deriveDtc(weather: SpaceWeather, solar: readonly Piece[]): readonly Piece[] {
  if (solar.length === 0) return [];
  const [first, end] = [solar[0].first - MARGIN_DAYS, solar[solar.length - 1].last + MARGIN_DAYS];
  const ap3h = trackOf(weather, 'ap3h').slice(8 * first, 8 * end - 1);
  const dst = trackOf(weather, 'dst').slice(24 * first, 24 * end - 1);
  return overlay(
    piecesOf(24 * first, dtcFromDst(dst, ap3h), { source: 'dTc from Dst and ap', kind: 'derived' }),
    piecesOf(24 * first, quietDtc(ap3h, dst.length).map(Math.round), {
      source: 'dTc from ap',
      kind: 'derived',
      notices: [WITHOUT_STORMS],
    }),
  );
}
