import * as atmosphere from '@thermosphere/atmosphere';
import * as drag from '@thermosphere/drag';
import * as euvFlux from '@thermosphere/euv-flux';
import * as figures from '@thermosphere/figures';
import * as orbit from '@thermosphere/orbit';
import * as series from '@thermosphere/series';
import * as spaceWeather from '@thermosphere/space-weather';
import * as thermo1d from '@thermosphere/thermo1d';
import * as thesis from '@thermosphere/thesis';
import * as units from '@thermosphere/units';

const portable = {
  'thermosphere/units': units,
  'thermosphere/series': series,
  'thermosphere/figures': figures,
  'thermosphere/drag': drag,
  'thermosphere/space-weather': spaceWeather,
  'thermosphere/euv-flux': euvFlux,
  'thermosphere/atmosphere': atmosphere,
  'thermosphere/orbit': orbit,
  'thermosphere/thermo1d': thermo1d,
  'thermosphere/thesis': thesis,
};

/** The running library by its entry points, so that a plugin can import it with nothing installed beside it. */
export const libraryWith = (nodeEntry: object): Record<string, unknown> => ({
  ...portable,
  thermosphere: Object.assign({}, ...Object.values(portable)),
  'thermosphere/node': nodeEntry,
});
