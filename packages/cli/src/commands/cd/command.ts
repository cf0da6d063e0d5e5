import type { Command } from '../../command.js';
import { PLOT } from '../../flags/usage.js';
import { SHAPE_FLAGS } from '../../shapes/flags.js';
import { MODEL_FLAGS } from './model-flags.js';

export const cd: Command = {
  name: 'cd',
  summary: 'A free-molecular drag coefficient: of a flat plate as in the thesis, or of a shape',
  details:
    'Without --shape it is that of a plate in one gas, on the area of one face: diffuse (eq. 5.10) and specular ' +
    "(eq. 5.11), beside Cook's face-on form (eq. 5.13). With --shape it is on the cross-section, in one gas or " +
    "in a model's air at --alt.",
  flags: {
    angle: {
      value: 'deg',
      help: "The plate's angle of attack: one, a list or a range 0:90:5. Default 90, face on",
    },
    'speed-ratio': { value: 'S', help: "The plate's molecular speed ratio, in place of --temperature" },
    'as-printed': { help: "Keep the thesis's doubled wall term and rms thermal speed, for the plate" },
    speed: {
      value: 'km/s',
      help: 'The speed through the air. Default 7.6, or that of a circular orbit at --alt',
    },
    temperature: { value: 'K', help: 'The temperature of the gas. Default 1000' },
    gas: { value: 'name', help: 'O (default), N2, O2, N, He, H, Ar, NO or CO2' },
    ...SHAPE_FLAGS,
    area: { value: 'm2', help: "The area that a shape's Cd refers to. Default its cross-section" },
    alt: { value: 'km', help: "Take a shape's air from a model at this altitude: one, a list or a range" },
    ...MODEL_FLAGS,
    plot: PLOT,
  },
  examples: [
    'thermosphere cd --angle 20 --temperature 1000K',
    'thermosphere cd --angle 0:90:5 --speed-ratio 5 --as-printed --plot plate.html',
    'thermosphere cd --shape box --size 30cm,10cm,10cm --attitude 1,0,0 --alt 400km',
    'thermosphere cd --shape sphere --size 48cm --alt 200:1000:50 --plot sphere.html',
  ],
  load: () => import('./run.js'),
};
