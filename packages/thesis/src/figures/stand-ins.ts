// The notes that figures of several chapters share.
import type { Study } from '../study/study.js';

const DERIVED_LYMAN_ALPHA =
  'Lyman-α is derived from the X-rays by the regressions of Tables 3.9 and 3.7. It is not observed, and is no second index.';

export const SME_SCALE =
  "LASP's composite stands in for SME's Lyman-α. In these years it is SME's own record, recalibrated, and one factor " +
  "takes it back to the thesis's scale.";

/** The warning that goes with everything computed from a derived Lyman-alpha. */
export const ifDerived = ({ drivers }: Study): string | undefined =>
  drivers().lymanAlphaSource === 'derived' ? DERIVED_LYMAN_ALPHA : undefined;

export const aboutLymanAlpha = (study: Study): string => ifDerived(study) ?? SME_SCALE;

export const aboutMsis = (study: Study): string =>
  study.msis() ? 'NRLMSISE-00 stands in for MSIS-83.' : 'MSIS is left out: it needs records of F10.7 and Ap.';
