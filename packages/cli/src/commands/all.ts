import type { Command, CommandGroup } from '../command.js';
import { column } from './column/command.js';
import { data } from './data/command.js';
import { indices } from './indices/command.js';
import { euv } from './euv/command.js';
import { density } from './density/command.js';
import { wind } from './wind/command.js';

/** In the order in which help lists them. */
export const COMMANDS: readonly (Command | CommandGroup)[] = [euv, column, indices, density, wind, data];
