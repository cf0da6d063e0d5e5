import {
  constantIndices,
  heatingFromAp,
  type ConstantIndices,
  type SpaceWeather,
} from '@thermosphere/space-weather';
import { addDays, degrees, fromModifiedJulianDate, km, radians, utc } from '@thermosphere/units';
import { readFileSync } from 'node:fs';

import { relativeError } from '../../../test/support/differences.js';
import { jacchia71Air, jb2006Air, jb2008Air, metAir, type Atmosphere } from '../src/index.js';
import { rowsOf } from './reference-rows.js';

type Row = Record<string, number>;

const pointOf = (row: Row) => ({
  time: fromModifiedJulianDate(row.mjd_utc_day),
  latitude: radians(row.lat_rad),
  altitude: km(row.alt_km),
  hourAngle: radians(row.point_ra_rad - row.sun_ra_rad),
  sunDeclination: radians(row.sun_dec_rad),
});

const fluxesOf = (row: Row) => ({
  f107: row.f10_sfu,
  f107a: row.f10_81_sfu,
  s10: row.s10_sfu,
  s10a: row.s10_81_sfu,
  m10: row.m10_sfu,
  m10a: row.m10_81_sfu,
});

export const jb2008IndicesOf = (row: Row) => ({
  ...fluxesOf(row),
  y10: row.y10_sfu,
  y10a: row.y10_81_sfu,
  dtc: row.dtc_k,
});

/** Each model, given a row of its program's inputs. */
export const PROGRAMS = {
  jb2008: (row: Row) => jb2008Air({ ...pointOf(row), ...jb2008IndicesOf(row) }),
  jb2006: (row: Row) => jb2006Air({ ...pointOf(row), ...fluxesOf(row), ap: row.ap_2nt }),
  met: (row: Row) =>
    metAir({
      time: utc(new Date(row.time_utc)),
      latitude: degrees(row.lat_deg),
      longitude: degrees(row.lon_deg),
      altitude: km(row.alt_km),
      f107: row.f10_sfu,
      f107a: row.f10_162_sfu,
      ...(row.kp === null ? { ap: row.ap_2nt } : { kp: row.kp }),
    }),
  jacchia71: (row: Row) => jacchia71Air({ ...pointOf(row), ...fluxesOf(row), kp: row.kp }),
};

/** The largest relative differences from a program's output. Only MET's gives the gases. */
export function largestErrors(name: keyof typeof PROGRAMS, text: string) {
  const pairs = rowsOf(text).map((row) => ({ row, air: PROGRAMS[name](row) }));
  const largest = (errors: (pair: (typeof pairs)[number]) => number[]) => Math.max(...pairs.flatMap(errors));
  return {
    rows: pairs.length,
    density: largest(({ row, air }) => [relativeError(air.density, row.density_kg_m3)]),
    temperatures: largest(({ row, air }) => [
      relativeError(air.temperature, row.t_k),
      relativeError(air.exosphericTemperature, row.t_exo_k),
    ]),
    ...(name === 'met' && {
      gases: largest(({ row, air }) =>
        Object.entries(air.composition).map(([gas, n]) => relativeError(n, row[`n_${gas.toLowerCase()}_m3`])),
      ),
    }),
  };
}

const steady = (f107: number, others: number, ap: number) => ({
  f107,
  f107a: f107,
  s10: others,
  s10a: others,
  m10: others,
  m10a: others,
  y10: others,
  ap,
  dtc: heatingFromAp(ap),
});

/** The indices of ISO 14222, Table A.7. JB2008 is given the heating that JB2006 takes from ap. */
export const ISO_LEVELS: Record<string, ConstantIndices> = {
  low: steady(65, 60, 0),
  moderate: steady(140, 125, 15),
  high_long_term: steady(250, 220, 45),
  high_short_term: { ...steady(250, 220, 240), f107: 300, s10: 235, m10: 240 },
};

const TABLE_A7 = new URL('../../../data/thesis/iso-density.csv', import.meta.url);

/** At each height, how far a model's mean on the equator, over 24 local times and 24 dates, is from Table A.7. */
export function departuresFromIso(build: (weather: SpaceWeather) => Atmosphere, level: string) {
  const model = build(constantIndices(ISO_LEVELS[level]));
  const start = utc('2001-01-01');
  return rowsOf(readFileSync(TABLE_A7, 'utf8')).map((row) => {
    let sum = 0;
    for (let sample = 0; sample < 24 * 24; sample++) {
      const time = addDays(start, (365 / 24) * Math.floor(sample / 24));
      sum += model.density({
        time,
        latitude: degrees(0),
        longitude: degrees(15 * sample),
        altitude: km(row.alt_km),
      });
    }
    return sum / (24 * 24) / row[level] - 1;
  });
}
