import { wattsPerSquareMetre, type WattsPerSquareMetre } from '@thermosphere/units';
import type { Column } from './column.js';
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
export function heatBudget({ rates, spacing, temperature, conductivity }: Column): HeatBudget {
  const totals = Object.entries(rates).map(
    ([name, rate]) => [name, wattsPerSquareMetre(integrate(rate, spacing))] as const,
  );
  const netHeating = totals.reduce((sum, [, total]) => sum + total, 0);
  // A one-sided difference of fourth order. The solver's own flux would balance by construction.
  const [t0, t1, t2, t3, t4] = temperature;
  const conductedAway =
    (conductivity[0] * (-25 * t0 + 48 * t1 - 36 * t2 + 16 * t3 - 3 * t4)) / (12 * spacing);
  return {
    processes: Object.fromEntries(totals),
    netHeating: wattsPerSquareMetre(netHeating),
    conductedAway: wattsPerSquareMetre(conductedAway),
    imbalance:
      (netHeating - conductedAway) / Math.max(Math.abs(netHeating), Math.abs(conductedAway), NEGLIGIBLE),
  };
}
