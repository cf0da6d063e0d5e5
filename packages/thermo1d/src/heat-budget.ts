import { wattsPerSquareMetre, type WattsPerSquareMetre } from '@thermosphere/units';
import { requireSolved, type Column } from './column.js';
import { integrate } from './profiles.js';

/** The heat that a column gains and loses, over its whole height. */
export interface HeatBudget {
  /** What each process adds, by its name. Cooling is negative. */
  readonly processes: Readonly<Record<string, WattsPerSquareMetre>>;
  /** Their sum. */
  readonly netHeating: WattsPerSquareMetre;
  /** What molecular conduction carries out through the bottom. */
  readonly conductedAway: WattsPerSquareMetre;
  /**
   * The share of the net heating that does not leave through the bottom. In a steady state
   * it is nearly 0 with conservative conduction; the thesis's form loses 30-40%.
   */
  readonly imbalance: number;
}

/** A millionth of the usual net heating, W/m². */
const NEGLIGIBLE = 1e-9;

/** Adds up a column's heating and cooling, and compares it with the heat that leaves through the bottom. */
export function heatBudget(column: Column): HeatBudget {
  const { rates, spacing, temperature, conductivity } = requireSolved(column);
  const totals = Object.entries(rates).map(
    ([name, rate]) => [name, wattsPerSquareMetre(integrate(rate, spacing))] as const,
  );
  const netHeating = totals.reduce((sum, [, total]) => sum + total, 0);
  const fluxAbove = (level: number): number =>
    ((conductivity[level] + conductivity[level + 1]) / 2) *
    ((temperature[level + 1] - temperature[level]) / spacing);
  // Fourier's law in the three lowest layers, extrapolated to the bottom. No rate enters, so the budget can fail.
  const conductedAway = (11 * fluxAbove(0) - 7 * fluxAbove(1) + 2 * fluxAbove(2)) / 6;
  return {
    processes: Object.fromEntries(totals),
    netHeating: wattsPerSquareMetre(netHeating),
    conductedAway: wattsPerSquareMetre(conductedAway),
    imbalance:
      (netHeating - conductedAway) / Math.max(Math.abs(netHeating), Math.abs(conductedAway), NEGLIGIBLE),
  };
}
