import type { ApMode } from '@thermosphere/space-weather';
import { Activities, type Activity } from './activity.js';
import { ThermosphericExpansion } from './expansions.js';
import { LowerExpansion, LowerTerms } from './lower-expansion.js';
import type { PublishedNode, PublishedQuantity } from './terms.js';

/** Makes the expansions of one model, all in one ap mode. */
export class ExpansionFactory {
  readonly activities: Activities;

  constructor(private readonly mode: ApMode) {
    this.activities = new Activities(mode);
  }

  thermospheric(quantity: PublishedQuantity): ThermosphericExpansion {
    return new ThermosphericExpansion(quantity, this.mode, this.activities.of(quantity));
  }

  lower(node: PublishedNode, activity: Activity): LowerExpansion {
    return new LowerExpansion(new LowerTerms(node, this.mode), activity);
  }
}
