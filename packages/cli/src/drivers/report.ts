import { describeSpan, driverWarnings, type DriverSpan } from '@thermosphere/space-weather';
import type { Output } from '../output/output.js';
import { counted } from '../output/text-table.js';

export const driverLine = (span: DriverSpan): string => `Drivers: ${describeSpan(span)}`;

/** Says how many rows of a file brought their own indices, if any did. */
export const ownRowsLines = (count: number, indices: string): string[] =>
  count > 0 ? [`Drivers for ${counted(count, 'row')}: the file's own ${indices}`] : [];

/** Warns of repairs to the drivers, and returns the lines that say where they came from. */
export function reportDrivers(output: Output, spans: readonly DriverSpan[]): string[] {
  output.warn(...driverWarnings(spans));
  return spans.map(driverLine);
}
