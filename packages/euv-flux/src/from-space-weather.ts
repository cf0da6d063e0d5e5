import {
  INDICES,
  requireSpaceWeather,
  type DriverSpan,
  type SpaceWeather,
} from '@thermosphere/space-weather';
import type { Instant } from '@thermosphere/units';
import { EUV_INDEX_NAMES, type EuvIndices } from './indices.js';
import type { ModelledSpectrum } from './solar-spectrum.js';

/**
 * Those of a spectrum's indices that space weather holds for a day, ready for `solarSpectrum`.
 * Throws a `CoverageError` if it holds neither F10.7 nor X-rays, from which the others could be derived.
 */
export function euvIndicesAt(weather: SpaceWeather, time: Instant): Partial<EuvIndices> {
  requireSpaceWeather(weather);
  const names = EUV_INDEX_NAMES.filter(
    (name) => weather.has(name, time) || (name === 'f107' && !weather.has('xrayBackground', time)),
  );
  return Object.fromEntries(names.map((name) => [name, weather.value(name, time)]));
}

/** Where the indices that drove a spectrum came from, over a span in which the same ones were known. */
export function spectrumSpans(
  weather: SpaceWeather,
  { indices, derived }: ModelledSpectrum,
  from: Instant,
  to: Instant,
): DriverSpan[] {
  const given = EUV_INDEX_NAMES.filter((name) => name in indices && !derived[name]);
  const missing = EUV_INDEX_NAMES.filter((name) => derived[name]);
  const spans = weather.spans(given, from, to);
  if (missing.length === 0) return spans;
  const labels = missing.map((name) => INDICES[name].label);
  const source = `the regressions of Tobiska (1988) for ${labels.join(' and ')}`;
  return [...spans, { from, to, kind: 'derived', source, indices: labels, warnings: Object.values(derived) }];
}
