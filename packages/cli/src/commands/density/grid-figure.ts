import {
  densityMap,
  densityMapFigure,
  densityProfile,
  densityProfileFigure,
  densitySection,
  densitySectionFigure,
  densitySeries,
  densitySeriesFigure,
  type Atmosphere,
} from '@thermosphere/atmosphere';
import type { Figure } from '@thermosphere/figures';
import { InputError, isoDate } from '@thermosphere/units';
import { inSiUnits, varyingAxes, type Grid } from '../../places/grid.js';

/** The picture that suits a grid's shape. A shape that has none is refused before any work is done. */
export function gridFigure(grid: Grid, isMean: boolean): (models: readonly Atmosphere[]) => Figure {
  const { times, latitudes, longitudes, altitudes } = inSiUnits(grid);
  const [time, altitude] = [times[0], altitudes[0]];
  const place = { latitude: latitudes[0], longitude: longitudes[0] };
  const titled = (ending: string): { title?: string } =>
    isMean ? { title: `Global mean density${ending}` } : {};

  switch (varyingAxes(grid).join(' ')) {
    case 'alt':
      return (models) =>
        densityProfileFigure(
          models.map((model) => densityProfile(model, { ...place, time, altitudes })),
          titled(`, ${isoDate(time)}`),
        );
    case 'time':
      return (models) =>
        densitySeriesFigure(
          models.map((model) => densitySeries(model, { ...place, times, altitude })),
          titled(` at ${grid.alt[0]} km`),
        );
    case 'time alt':
      return (models) =>
        densitySectionFigure(
          models.map((model) => densitySection(model, { ...place, times, altitudes })),
          titled(''),
        );
    case 'lat lon':
      return (models) =>
        densityMapFigure(models.map((model) => densityMap(model, { time, altitude, latitudes, longitudes })));
    default:
      throw new InputError(
        '--plot draws a profile (--alt 120:1000), a time series (--from and --to), both at once, or one map (--map). Ask for one of these.',
      );
  }
}
