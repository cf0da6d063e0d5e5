import { diffusePlateCd } from '@thermosphere/drag';
import type { TableBlock } from '@thermosphere/figures';
import { kelvin } from '@thermosphere/units';
import rows from '../generated/drag-coefficients.js';
import { SME_PLATE, speedRatioAt, wallSpeedRatio } from '../study/plate.js';
import { table } from './table.js';

/** A row of Table 5.3 by eq. 5.10 as printed, with its wall term halved, and with the most probable speed too. */
export function dragCoefficients(row: number): [asPrinted: number, wallCorrected: number, corrected: number] {
  const { angleOfAttack } = SME_PLATE;
  const asInThesis = {
    angleOfAttack,
    speedRatio: rows.speed_ratio[row],
    wallSpeedRatio: wallSpeedRatio('rms'),
  };
  const speedRatio = speedRatioAt(kelvin(rows.temperature_K[row]), 'most-probable');
  return [
    diffusePlateCd({ ...asInThesis, wallTerm: 'printed' }),
    diffusePlateCd(asInThesis),
    diffusePlateCd({ angleOfAttack, speedRatio, wallSpeedRatio: wallSpeedRatio('most-probable') }),
  ];
}

export const dragCoefficientTable = (): TableBlock =>
  table('5.3', "SME's drag coefficient through the cycle", {
    columns: [
      'Activity',
      'Temperature (K)',
      'Printed',
      'Eq. 5.10 as printed',
      'Wall term halved',
      'And the most probable speed',
    ],
    rows: rows.activity.map((activity, row) => [
      activity,
      rows.temperature_K[row],
      ...[rows.cd[row], ...dragCoefficients(row)].map((cd) => cd.toFixed(3)),
    ]),
    caption:
      'The printed values do not follow from the printed equation, but come within 0.01 once its two errors are corrected. ' +
      'In every column the solar cycle changes Cd by about 1%.',
  });
