import { requireOneOf } from '@thermosphere/units';
import table from './generated/printed-values.js';

/** A value that the thesis states in its text. */
export interface PrintedValue {
  readonly quantity: string;
  readonly value: number;
  readonly unit: string;
  /** The section that states it. */
  readonly place: string;
}

export function printedValue(key: string): PrintedValue {
  const row = table.key.indexOf(requireOneOf('printed value', key, table.key));
  return {
    quantity: table.quantity[row],
    value: table.value[row],
    unit: table.unit[row] ?? '',
    place: table.place[row],
  };
}

export const printed = (key: string): number => printedValue(key).value;
