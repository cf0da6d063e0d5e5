// Every run of many lifetimes is a numbered list of tasks. All of this is plain data, for workers and for files.
import type { Figure } from '@thermosphere/figures';
import type {
  AnswerJson,
  CatalogueObject,
  FitRequest,
  ScenarioSettings,
  Sweep,
  SweepPoint,
} from '@thermosphere/node';
import type { LifetimeSpreads, SamplePlace, Scenario } from '@thermosphere/orbit';
import type { Case } from '../cases.js';
import type { Line } from '../summary.js';
import type { Extras } from '../tables.js';

export type Task =
  | { readonly kind: 'list'; readonly given: Case; readonly label: string }
  | { readonly kind: 'sweep'; readonly given: Case; readonly point: SweepPoint }
  | {
      readonly kind: 'catalogue';
      readonly object: CatalogueObject;
      readonly settings: ScenarioSettings;
      readonly request: FitRequest;
    }
  | { readonly kind: 'samples'; readonly scenario: Scenario; readonly place: SamplePlace };

/** What a list, a sweep or a catalogue needs to present its results. Shards store it. */
export type RowsPlan = Extras &
  ({ readonly kind: 'list' | 'catalogue' } | { readonly kind: 'sweep'; readonly sweeps: readonly Sweep[] });

export interface SamplesPlan {
  readonly kind: 'samples';
  readonly nominal: AnswerJson;
  /** What the nominal run rests on, in words. */
  readonly basis: readonly Line[];
  readonly seed: number;
  readonly spreads: LifetimeSpreads;
  readonly spreadSources: Readonly<Record<keyof LifetimeSpreads, string>>;
}

export type Plan = RowsPlan | SamplesPlan;

export interface Batch {
  readonly plan: Plan;
  readonly total: number;
  readonly task: (index: number) => Task;
}

/** What tells one row from another. */
export interface RowIdentity {
  readonly name?: string;
  readonly catalogueNumber?: number;
  readonly swept?: SweepPoint;
}

export interface Failure {
  readonly formatVersion: 1;
  readonly error: string;
}

export interface Success extends AnswerJson {
  /** Those of its warnings that are about this one object. */
  readonly remarks?: readonly string[];
  /** Only on the way to `--plot`. */
  readonly figures?: readonly Figure[];
}

export type Row = RowIdentity & (Success | Failure);

/** A sample as it is stored. */
export interface SampleRow {
  readonly ballisticFactor: number;
  readonly densityFactor: number;
  readonly cyclesVaried: boolean;
  readonly lifetimeDays: number | null;
  readonly altitudesKm?: readonly number[];
}
