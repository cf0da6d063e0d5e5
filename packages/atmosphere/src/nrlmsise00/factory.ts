import type { ApMode } from '@thermosphere/space-weather';
import { Activities, type Activity } from './activity.js';
import { LowerExpansion, ThermosphericExpansion } from './expansions.js';
import { LowerTerms, ThermosphericTerms, type PublishedNode, type PublishedQuantity } from './terms.js';

/** Prepares each quantity's terms on first use and keeps them, so that a second model costs little. */
function prepared<Source, Terms>(
  Prepared: new (source: Source, mode: ApMode) => Terms,
): (source: Source, mode: ApMode) => Terms {
  const known = { daily: new Map<Source, Terms>(), history: new Map<Source, Terms>() };
  return (source, mode) => {
    const terms = known[mode].get(source) ?? new Prepared(source, mode);
    known[mode].set(source, terms);
    return terms;
  };
}

const preparedThermospheric = prepared(ThermosphericTerms);
const preparedLower = prepared(LowerTerms);

/** Makes the expansions of one model, all in one ap mode. */
export class ExpansionFactory {
  readonly activities: Activities;

  constructor(private readonly mode: ApMode) {
    this.activities = new Activities(mode);
  }

  thermospheric(quantity: PublishedQuantity): ThermosphericExpansion {
    return new ThermosphericExpansion(
      preparedThermospheric(quantity, this.mode),
      this.activities.of(quantity),
    );
  }

  lower(node: PublishedNode, activity: Activity): LowerExpansion {
    return new LowerExpansion(preparedLower(node, this.mode), activity);
  }
}
