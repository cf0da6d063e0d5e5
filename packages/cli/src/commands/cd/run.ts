import type { Run } from '../../command.js';
import { runBody } from './body.js';
import { runPlate } from './plate.js';

export const run: Run = (flags, output) => (flags.has('shape') ? runBody : runPlate)(flags, output);
