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
   * The share of all the heating that neither cooling nor the flow through the bottom accounts for. In a steady state
   * it is nearly 0 with conservative conduction; the thesis's form loses a quarter or more.
   */
  readonly imbalance: number;
}

/** Adds up a column's heating and cooling, and compares it with the heat that leaves through the bottom. */
export function heatBudget({ rates, spacing, temperature, conductivity }: Column): HeatBudget {
  const totals = Object.entries(rates).map(
    ([name, rate]) => [name, wattsPerSquareMetre(integrate(rate, spacing))] as const,
  );
  const netHeating = totals.reduce((sum, [, total]) => sum + total, 0);
  const heating = totals.reduce((sum, [, total]) => sum + Math.max(total, 0), 0);
  // A one-sided difference of third order. The solver's own flux would balance by construction.
  const [t0, t1, t2, t3] = temperature;
  const conductedAway = (conductivity[0] * (-11 * t0 + 18 * t1 - 9 * t2 + 2 * t3)) / (6 * spacing);
  return {
    processes: Object.fromEntries(totals),
    netHeating: wattsPerSquareMetre(netHeating),
    conductedAway: wattsPerSquareMetre(conductedAway),
    imbalance: (netHeating - conductedAway) / (heating || Math.abs(netHeating) || 1),
  };
}
