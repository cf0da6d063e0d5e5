import type { IndexName } from '@thermosphere/space-weather';
import { COEFFICIENT_FILES } from './coefficient-files.js';

/** A file that `data fetch` can download. */
export interface PublicRecord {
  /** What the command calls it. */
  readonly id: string;
  /** Its name in the data folder. */
  readonly file: string;
  readonly url: string;
  /** The indices that a download must hold. A file of coefficients has none. */
  readonly holds?: readonly IndexName[];
}

const record = (id: string, url: string, ...holds: IndexName[]): PublicRecord => ({
  id,
  file: url.split('/').pop()!,
  url,
  holds,
});

const JB2008 = 'https://sol.spacenvironment.net/JB2008/indices';

export const USUAL_RECORDS: readonly PublicRecord[] = [
  record('celestrak', 'https://celestrak.org/SpaceData/SW-All.txt', 'f107', 'ap'),
  record('solfsmy', `${JB2008}/SOLFSMY.TXT`, 's10', 'm10', 'y10'),
  record('dtcfile', `${JB2008}/DTCFILE.TXT`, 'dtc'),
  record('dstfile', `${JB2008}/DSTFILE.TXT`, 'dst'),
  record(
    'lyman-alpha',
    'https://lasp.colorado.edu/data/timed_see/composite_lya/lyman_alpha_composite.nc',
    'lymanAlpha',
  ),
  record('mg-ii', 'https://www.iup.uni-bremen.de/gome/solar/MgII_composite.dat', 'mgII'),
  record(
    'swpc-forecast',
    'https://services.swpc.noaa.gov/json/solar-cycle/predicted-solar-cycle.json',
    'f107',
  ),
  ...COEFFICIENT_FILES.flatMap(({ name, url }) =>
    url ? { id: name.replace(/\.\w+$/, ''), file: name, url } : [],
  ),
];

/** These repeat CelesTrak's indices, and would take its place whenever they are a day newer, so they are fetched only if named. */
export const OTHER_RECORDS: readonly PublicRecord[] = [
  record('solresap', `${JB2008}/SOLRESAP.TXT`, 'ap'),
  record('gfz', 'https://kp.gfz.de/app/files/Kp_ap_Ap_SN_F107_since_1932.txt', 'ap'),
  record(
    'penticton',
    'https://www.spaceweather.gc.ca/solar_flux_data/daily_flux_values/fluxtable.txt',
    'f107',
  ),
];
