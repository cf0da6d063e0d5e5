import { DATE_AXIS, type Figure } from '@thermosphere/figures';
import { datesOf, sliceSeries, type DailySeries } from '@thermosphere/series';
import type { FluxForecast } from '@thermosphere/space-weather';
import { addDays, type Instant } from '@thermosphere/units';

/** A forecast flux with its name and the record that it continues. */
export interface NamedForecast {
  readonly name: string;
  readonly past: DailySeries;
  readonly forecast: FluxForecast;
}

/** Each forecast with its band, after the record from a date on, in stacked panels. */
export function forecastFigure(forecasts: readonly NamedForecast[], from: Instant): Figure {
  return {
    title: 'Solar flux by linear prediction',
    panels: forecasts.map(({ name, past, forecast: { predicted, low, high } }) => {
      const known = sliceSeries(past, from, addDays(predicted.start, -1));
      const x = [addDays(predicted.start, -1), ...datesOf(predicted)];
      // The forecast is drawn from the last known value, so that even one day of it has a band.
      const joined = ({ values }: DailySeries): number[] => [
        known.values[known.values.length - 1],
        ...values,
      ];
      return {
        x: DATE_AXIS,
        y: { label: name, unit: 'sfu' },
        curves: [
          { name: 'Record', x: datesOf(known), y: known.values, colour: 0 },
          { name: 'Forecast', x, y: joined(predicted), style: 'dashed', colour: 1 },
        ],
        bands: [{ name: 'One standard deviation', x, low: joined(low), high: joined(high), colour: 1 }],
      };
    }),
  };
}
