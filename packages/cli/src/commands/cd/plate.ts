import {
  cookCd,
  diffusePlateCd,
  impactTemperature,
  molecularSpeedRatio,
  specularPlateCd,
} from '@thermosphere/drag';
import { plot } from '@thermosphere/figures';
import { degrees, kelvin, requireWithin } from '@thermosphere/units';
import type { Flags } from '../../flags/flags.js';
import type { Output } from '../../output/output.js';
import { asObjects, keepColumns } from '../../output/table.js';
import { wallTemperatureFlag } from '../../shapes/shape.js';
import { MODEL_FLAGS } from './model-flags.js';
import { oneGas } from './one-gas.js';

/** The flat plate of Tobiska (1988), chapter V. */
export async function runPlate(flags: Flags, output: Output): Promise<void> {
  flags.refuse(
    ['size', 'attitude', 'specular', 'area', 'alt', ...Object.keys(MODEL_FLAGS)],
    'without --shape',
  );
  if (flags.has('speed-ratio')) flags.refuse(['temperature'], 'with --speed-ratio');
  const form = flags.has('as-printed') ? 'printed' : 'corrected';
  const flow = { ...oneGas(flags), thermalSpeed: form === 'printed' ? 'rms' : 'most-probable' } as const;
  const wallTemperature = wallTemperatureFlag(flags) ?? kelvin(300);
  const speedRatio = requireWithin(
    '--speed-ratio',
    flags.number('speed-ratio') ?? molecularSpeedRatio(flow),
    [0.001, 1e6],
  );
  const wallSpeedRatio = molecularSpeedRatio({ ...flow, temperature: wallTemperature });
  const accommodation = requireWithin('--accommodation', flags.number('accommodation') ?? 1, [0, 1]);
  const cook = cookCd({ accommodation, wallTemperature, impactTemperature: impactTemperature(flow) });
  if (accommodation < 1)
    output.warn("--accommodation acts on Cook's form only. For a plate that feels it, use --shape plate.");

  const angles = flags.steps('angle', 'deg') ?? [90];
  const plates = angles.map((angle) => ({
    speedRatio,
    angleOfAttack: degrees(requireWithin('--angle', angle, [0, 180], 'degrees')),
  }));
  const diffuse = plates.map((plate) => diffusePlateCd({ ...plate, wallSpeedRatio, wallTerm: form }));
  const specular = plates.map((plate) => specularPlateCd(plate));

  output.plot(() => {
    const style = angles.length > 1 ? 'line' : 'points';
    return plot({
      title: `Drag coefficient of a flat plate at S = ${speedRatio.toPrecision(3)}, ${form}`,
      x: { label: 'Angle of attack', unit: 'degrees' },
      y: { label: 'Cd, on the area of one face' },
      curves: [
        { name: 'Diffuse', x: angles, y: diffuse, style },
        { name: 'Specular', x: angles, y: specular, style },
      ],
    });
  });
  const table = {
    columns: ['angle_deg', 'speed_ratio', 'wall_speed_ratio', 'cd_diffuse', 'cd_specular', 'cd_cook'],
    rows: angles.map((angle, at) => [angle, speedRatio, wallSpeedRatio, diffuse[at], specular[at], cook]),
  };
  await output.result({
    json: output.document({ form, points: asObjects(table) }),
    table,
    forPeople: [
      keepColumns(table, (column) => ['angle_deg', 'cd_diffuse', 'cd_specular'].includes(column)),
      [
        ['Form', form === 'printed' ? 'as printed: doubled wall term, rms thermal speed' : 'corrected'],
        ['Speed ratio', speedRatio],
        ["Wall's speed ratio", wallSpeedRatio],
        ["Cook's Cd, face on", cook],
      ],
    ],
  });
}
