import { columnAir, GASES, heatBudget, type Column } from '@thermosphere/thermo1d';
import { inErgFlux, inKm, km, metres } from '@thermosphere/units';
import type { Result } from '../../output/output.js';
import { asObjects, type Table } from '../../output/table.js';

const OVERVIEW_KM = [120, 130, 140, 160, 180, 200, 250, 300, 350, 400, 450, 500, 600, 800, 1000];

const kilometres = ({ altitude }: Column): Float64Array => altitude.map((value) => inKm(metres(value)));

export function everyLevel(column: Column): Table {
  const profiles: (readonly [string, Float64Array])[] = [
    ['alt_km', kilometres(column)],
    ['t_k', column.temperature],
    ['density_kg_m3', column.massDensity],
    ...GASES.map((gas) => [`n_${gas.toLowerCase()}_m3`, column.density[gas]] as const),
    ...Object.entries(column.rates).map(
      ([name, rate]) => [`${name.replaceAll('-', '_')}_w_m3`, rate] as const,
    ),
    ['molecular_conduction_w_m3', column.conductionRate],
  ];
  return {
    columns: profiles.map(([name]) => name),
    rows: Array.from(column.altitude, (_, level) => profiles.map(([, values]) => values[level])),
  };
}

export function columnJson(column: Column): object {
  const { processes, netHeating, conductedAway, imbalance } = heatBudget(column);
  return {
    exosphericTemperatureK: column.exosphericTemperature,
    spectrum: column.options.spectrum.name,
    ap: column.ap,
    conduction: column.options.conduction,
    heatingFactor: column.heatingFactor,
    heatBudget: {
      processesWPerM2: processes,
      netHeatingWPerM2: netHeating,
      conductedAwayWPerM2: conductedAway,
      imbalance,
    },
    levels: asObjects(everyLevel(column)),
  };
}

/** A short profile, the heat budget and the headline figures. */
export function overview(column: Column): Result['forPeople'] {
  const { processes, conductedAway, imbalance } = heatBudget(column);
  const { spectrum, conduction, heatingFactor } = column.options;
  const cause = conduction === 'thesis' ? ": the thesis's form of conduction does not conserve it" : '';
  return [
    {
      columns: ['alt_km', 't_k', 'density_kg_m3'],
      rows: OVERVIEW_KM.map((height) => {
        const { temperature, density } = columnAir(column, km(height));
        return [height, temperature, density];
      }),
    },
    {
      columns: ['process', 'heating_mw_m2'],
      rows: [
        ...Object.entries(processes).map(([name, total]) => [name, inErgFlux(total)]),
        ['conduction through the bottom', -inErgFlux(conductedAway)],
      ],
    },
    [
      ['Exospheric temperature', `${column.exosphericTemperature.toFixed(1)} K`],
      ['Spectrum', spectrum.name ?? null],
      ['Ap', column.ap],
      ['Conduction', conduction ?? null],
      ['EUV heating factor', `${column.heatingFactor}${heatingFactor === undefined ? ' (fitted)' : ''}`],
      ['Heat unaccounted for', `${(100 * imbalance).toFixed(1)}% of the net heating${cause}`],
    ],
  ];
}
