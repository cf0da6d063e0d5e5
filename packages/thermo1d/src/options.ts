import type { Spectrum } from '@thermosphere/euv-flux';
import type { Kelvin, Metres, PerCubicMetre, Radians } from '@thermosphere/units';
import type { ColumnGas, Process } from './process.js';
import type { Conduction } from './solver/heat-equation.js';
import type { CrossSectionSet } from './sunlight.js';

/** The air at the bottom of the column, which is held fixed. */
export interface ColumnBoundary {
  /** Where the column starts: 120 km unless given. */
  readonly altitude?: Metres;
  readonly temperature: Kelvin;
  /** He and H are absent unless given, and CO₂ is 1.6e-5 of the rest. */
  readonly density: Readonly<
    Record<'O' | 'O2' | 'N2', PerCubicMetre> & Partial<Record<'CO2' | 'He' | 'H', PerCubicMetre>>
  >;
}

/** What drives the column. `solarMinimum`, `solarMaximum` and `columnConditions` supply it. */
export interface ColumnConditions {
  readonly spectrum: Spectrum;
  /** The geomagnetic index Ap, smoothed over some weeks. */
  readonly ap: number;
  /** From 0 at solar minimum to 1 at maximum. It sets the Schumann-Runge flux, and NO unless that is given. */
  readonly activity: number;
  readonly boundary: ColumnBoundary;
}

/** The choices of physics and of method. Each has a default. */
export interface ColumnPhysics {
  /** `standardProcesses` unless given. */
  readonly processes?: readonly Process[];
  /** `conservative` unless given. */
  readonly conduction?: Conduction;
  /** A factor on EUV heating. Unless given, the one in `fittedHeatingFactor` for the form of conduction. */
  readonly heatingFactor?: number;
  /** The share of absorbed EUV that heats the gas. Unless given, that of Tobiska (1988), Figure 3.2. */
  readonly heatingEfficiency?: (altitude: Metres) => number;
  /** `torr-1979` unless given. */
  readonly crossSections?: CrossSectionSet;
  /** The Sun's angle from the zenith: 60° unless given. From 90° on it is night. */
  readonly zenithAngle?: Radians;
  /** Factors on the amounts of gases: `{ CO2: 2 }` doubles carbon dioxide. */
  readonly abundance?: Readonly<Partial<Record<ColumnGas, number>>>;
  /** n_m of Tobiska (1988), eq. 4.4, which is twice the density of NO at 110 km. */
  readonly nitricOxide?: PerCubicMetre;
  /** The levels run from the boundary to `top` (450 km), as nearly `spacing` (2 km) apart as fits. */
  readonly grid?: { readonly top?: Metres; readonly spacing?: Metres };
  /** The solution has converged when no level is due a correction this large: 0.002 K unless given. */
  readonly tolerance?: Kelvin;
}

/** All that defines a column. */
export interface ColumnOptions extends ColumnConditions, ColumnPhysics {}
