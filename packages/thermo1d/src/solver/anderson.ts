import { profiles } from '../profiles.js';

const MEMORY = 6;

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

function addMultiple(target: Float64Array, factor: number, values: Float64Array): void {
  for (let index = 0; index < target.length; index++) target[index] += factor * values[index];
}

/**
 * Speeds up the iteration x ← x + correction(x), by the mix of earlier iterates whose corrections most nearly
 * cancel (Anderson 1965). It learns the feedback that the solver's matrix leaves out: a warmer column swells,
 * and absorbs the sunlight higher up.
 */
export class AndersonMixing {
  /** Differences between successive corrections, kept at right angles to each other. */
  private readonly corrections: Float64Array[];
  /** The differences between successive corrected iterates that go with them. */
  private readonly iterates: Float64Array[];
  private readonly squaredNorms: number[] = [];
  private started = false;

  constructor(levels: number) {
    const store = profiles(2 * (MEMORY + 1), levels);
    this.corrections = store.slice(0, MEMORY + 1);
    this.iterates = store.slice(MEMORY + 1);
  }

  forget(): void {
    this.started = false;
    this.squaredNorms.length = 0;
  }

  /** Moves `values` on to the next iterate. */
  advance(values: Float64Array, correction: Float64Array): void {
    const { corrections, iterates, squaredNorms } = this;
    addMultiple(values, 1, correction);
    if (squaredNorms.length === MEMORY) this.forget();
    if (this.started) this.learn(values, correction);
    this.started = true;
    corrections[squaredNorms.length].set(correction);
    iterates[squaredNorms.length].set(values);
    for (let past = 0; past < squaredNorms.length; past++) {
      addMultiple(values, -dot(corrections[past], correction) / squaredNorms[past], iterates[past]);
    }
  }

  /** Turns the last iterate, which waits in the first free place, into its difference from this one. */
  private learn(values: Float64Array, correction: Float64Array): void {
    const { corrections, iterates, squaredNorms } = this;
    const newest = squaredNorms.length;
    addMultiple(corrections[newest], -1, correction);
    addMultiple(iterates[newest], -1, values);
    const before = dot(corrections[newest], corrections[newest]);
    for (let past = 0; past < newest; past++) {
      const overlap = dot(corrections[past], corrections[newest]) / squaredNorms[past];
      addMultiple(corrections[newest], -overlap, corrections[past]);
      addMultiple(iterates[newest], -overlap, iterates[past]);
    }
    const after = dot(corrections[newest], corrections[newest]);
    // A difference that the others already hold would add only rounding error.
    if (after > 1e-12 * before) squaredNorms.push(after);
  }
}
