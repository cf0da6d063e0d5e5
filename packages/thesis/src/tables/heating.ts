// The tables of section 3.2 and 3.4, recomputed beside the print.
import { scaleSpectrum, twoIndexTable } from '@thermosphere/euv-flux';
import type { TableBlock } from '@thermosphere/figures';
import { rankCorrelation } from '@thermosphere/series';
import { solveColumn, type Absorber } from '@thermosphere/thermo1d';
import { binName, GROUPS, kilometres } from '../cgs.js';
import { gasName } from '../figures/gases.js';
import layers from '../generated/layer-heating.js';
import changes from '../generated/temperature-changes.js';
import { highestBy, sum } from '../numbers.js';
import { ABSORBERS, heatingOf, peakHeating, printedPeakHeating, type PeakHeating } from '../study/heating.js';
import type { ReferenceCase } from '../study/reference-cases.js';
import { table } from './table.js';

/** The bin of a group named as `150-200` or `303.78`. Table 3.2 rounds some lines differently, so the nearest counts. */
function binNamed(name: string): number {
  const lines = GROUPS.filter((bin) => !binName(bin).includes('-'));
  return (
    GROUPS.find((bin) => binName(bin) === name) ?? highestBy(lines, (bin) => -Math.abs(+binName(bin) - +name))
  );
}

/** The fall of the exospheric temperature without each group, in K, in the order of Table 3.2. */
export function temperatureChanges({
  phase,
  column,
}: ReferenceCase): { group: string; printed: number; computed: number }[] {
  return changes[`${phase}_group_A`].map((group, rank) => {
    const without = binNamed(group);
    const spectrum = scaleSpectrum(column.options.spectrum, (_, bin) => (bin === without ? 0 : 1));
    const cooler = solveColumn({ ...column.options, spectrum, start: column });
    return {
      group,
      printed: changes[`${phase}_K`][rank],
      computed: column.exosphericTemperature - cooler.exosphericTemperature,
    };
  });
}

function temperatureChangeTable(cases: readonly ReferenceCase[]): TableBlock {
  const both = cases.map(temperatureChanges);
  const agreement = both.map((rows) =>
    rankCorrelation(
      rows.map((row) => row.printed),
      rows.map((row) => row.computed),
    ).toFixed(2),
  );
  return table('3.2', 'How much cooler the thermosphere is without each wavelength group', {
    columns: [
      'Rank',
      ...cases.flatMap(({ phase }) => [`Group at ${phase} (Å)`, 'Printed (K)', 'Computed (K)']),
    ],
    rows: changes.rank.map((rank, row) => [
      rank,
      ...both.flatMap((rows) => [
        rows[row].group,
        rows[row].printed.toFixed(1),
        rows[row].computed.toFixed(1),
      ]),
    ]),
    caption:
      `The printed values come from another model, that of Roble (1987), so compare the order: the rank correlations are ${agreement.join(' and ')}. ` +
      'Rank 31 at maximum is printed as a second 250-300 Å; the group that is missing from that list takes its place.',
  });
}

/** A row of Table 3.3, erg g⁻¹ s⁻¹. Nothing for the layer below the column. */
export function layerHeating(day: ReferenceCase, row: number): number | null {
  const heights = day.column.altitude.map(kilometres);
  if (layers.from_km[row] < heights[0]) return null;
  const levels = [...heights.keys()].filter(
    (level) => heights[level] > layers.from_km[row] - 1 && heights[level] < layers.to_km[row] + 1,
  );
  return sum(
    levels.flatMap((level) => GROUPS.map((bin) => heatingOf(day, layers.gas[row] as Absorber, level, bin))),
  );
}

function layerTable(cases: readonly ReferenceCase[]): TableBlock {
  const millions = (value: number | null): string | null =>
    value === null ? null : (value / 1e6).toPrecision(4);
  return table('3.3', 'EUV heating by layer and gas, in 10⁶ erg g⁻¹ s⁻¹', {
    columns: ['Layer (km)', 'Gas', ...cases.flatMap(({ phase }) => [`Printed, ${phase}`, 'Computed'])],
    rows: layers.gas.map((gas, row) => [
      `${layers.from_km[row]}-${layers.to_km[row]}`,
      gasName(gas),
      ...cases.flatMap((day) => [millions(layers[day.phase][row]), millions(layerHeating(day, row))]),
    ]),
    caption:
      'Each entry adds up 15 levels, without the fitted heating factor. Above 350 km the agreement is a real test. Lower down, ' +
      'the heating efficiency was recovered from this table. The last layer lies below the column.',
  });
}

function gasTable(cases: readonly ReferenceCase[]): TableBlock {
  function cells(day: ReferenceCase, bin: number): string[] {
    const total = (gas: Absorber): number =>
      sum([...day.column.altitude.keys()].map((level) => heatingOf(day, gas, level, bin)));
    const leaders = [printedPeakHeating(day.phase, bin).gas, highestBy(ABSORBERS, total)];
    return [...ABSORBERS.map((gas) => (total(gas) / 1e4).toFixed(1)), leaders.map(gasName).join(' / ')];
  }
  return table('3.4', 'Which gas each wavelength group heats, in 10⁴ erg g⁻¹ s⁻¹', {
    columns: [
      'Number',
      'Group (Å)',
      ...cases.flatMap(({ phase }) => [`O, ${phase}`, 'O₂', 'N₂', 'Leader: printed / computed']),
    ],
    rows: GROUPS.map((bin, index) => [index + 1, binName(bin), ...cases.flatMap((day) => cells(day, bin))]),
    caption:
      'The heating of each gas, added over all levels. The thesis prints this table as symbols, which are not in the copy that we read. ' +
      'The printed leader is that of Tables 3.10 to 3.13.',
  });
}

const peakCells = ({ rate, gas, altitudeKm }: PeakHeating): string[] => [
  rate.toFixed(2),
  `${gasName(gas)}, ${altitudeKm.toFixed()} km`,
];

function peakTable(day: ReferenceCase): TableBlock {
  const number = day.phase === 'minimum' ? '3.10-3.11' : '3.12-3.13';
  return table(number, `Peak heating at solar ${day.phase}, in 10⁴ erg g⁻¹ s⁻¹`, {
    columns: ['Group (Å)', 'Printed', 'Gas and altitude', 'Computed', 'Gas and altitude'],
    rows: GROUPS.map((bin) => [
      binName(bin),
      ...peakCells(printedPeakHeating(day.phase, bin)),
      ...peakCells(peakHeating(day, bin)),
    ]),
    caption:
      'The chromospheric and the coronal table print the same heating columns. The rate adds the three gases; the gas named is heated most.',
  });
}

const LEADERS = 8;

function leaderTable(cases: readonly ReferenceCase[]): TableBlock {
  const parts = [
    { name: 'chromospheric', slope: twoIndexTable.b1 },
    { name: 'coronal', slope: twoIndexTable.b2 },
  ];
  const rows = cases.flatMap((day) =>
    parts.flatMap(({ name, slope }) => {
      const ranked = (peak: (bin: number) => PeakHeating): string[][] =>
        GROUPS.filter((bin) => slope[bin] > 0)
          .map((bin) => ({ bin, rate: peak(bin).rate }))
          .sort((a, b) => b.rate - a.rate)
          .map(({ bin, rate }) => [binName(bin), rate.toFixed(2)]);
      const computed = ranked((bin) => peakHeating(day, bin));
      return ranked((bin) => printedPeakHeating(day.phase, bin))
        .slice(0, LEADERS)
        .map((inPrint, rank) => [
          rank === 0 ? `${day.name}, ${name}` : '',
          rank + 1,
          ...inPrint,
          ...computed[rank],
        ]);
    }),
  );
  return table('3.14', 'The eight groups that heat most, in 10⁴ erg g⁻¹ s⁻¹', {
    columns: ['Emission', 'Rank', 'Printed group (Å)', 'Peak', 'Computed group (Å)', 'Peak'],
    rows,
    caption:
      'A group is listed under each part of the Sun that contributes to it, with the heating of the whole group.',
  });
}

export const heatingTables = (cases: readonly ReferenceCase[]): TableBlock[] => [
  temperatureChangeTable(cases),
  layerTable(cases),
  gasTable(cases),
  ...cases.map(peakTable),
  leaderTable(cases),
];
