import {
  photonFlux,
  solarMaximumSpectrum,
  solarMinimumSpectrum,
  solarSpectrum,
  spectralBins,
  spectrumFigure,
  totalEnergyFlux,
  twoIndex,
  type ModelledSpectrum,
  type Spectrum,
} from '@thermosphere/euv-flux';
import { idlePlugins, loadPlugins } from '@thermosphere/node';
import { mergeSpans, spanToJson, type DriverSpan } from '@thermosphere/space-weather';
import { inContext, inErgFlux, inNanometres, requireOneOf } from '@thermosphere/units';
import type { Run } from '../../command.js';
import type { Flags } from '../../flags/flags.js';
import type { Output, Table } from '../../output/output.js';
import {
  driverNotes,
  indicesJson,
  modelsByName,
  sourcesOf,
  SUN_FLAG_NAMES,
  sunOf,
} from '../../drivers/sun.js';

type Result = Spectrum & Partial<ModelledSpectrum>;

const MEASURED = new Map(
  [solarMinimumSpectrum, solarMaximumSpectrum].map((spectrum) => [`${spectrum.name}`, spectrum]),
);

async function spectraOf(flags: Flags, output: Output): Promise<{ spectra: Result[]; spans: DriverSpan[] }> {
  const plugins = await loadPlugins(flags.all('plugin'));
  output.warn(...idlePlugins(plugins, ['spectra']));
  const models = modelsByName(plugins.spectra);
  const known = [...models.keys(), ...MEASURED.keys()];
  const typed = flags.has('model')
    ? flags.all('model').join().split(',')
    : [(plugins.spectra.at(-1) ?? twoIndex).name];
  const names = [
    ...new Set(typed.map((name) => inContext('--model', () => requireOneOf('model', name.trim(), known)))),
  ];

  const isModelled = names.some((name) => models.has(name));
  if (!isModelled) flags.refuse(SUN_FLAG_NAMES, 'with a measured spectrum');
  const sun = isModelled ? await sunOf(flags, output) : { indices: {} };
  const spans: DriverSpan[] = [];
  const spectra = names.map((name) => {
    if (!models.has(name)) return MEASURED.get(name) as Spectrum;
    const spectrum = solarSpectrum(sun.indices, models.get(name));
    spans.push(...sourcesOf(sun, spectrum));
    return spectrum;
  });
  return { spectra, spans: mergeSpans(spans) };
}

/** Wavelengths are tabulated to 0.001 nm. */
const nm = (wavelength: Parameters<typeof inNanometres>[0]): number => +inNanometres(wavelength).toFixed(3);

function binsOf(
  spectrum: Spectrum,
): (readonly [number, number, string | null, number, number, number | null, number | null])[] {
  const { energyFlux, chromospheric, coronal } = spectrum;
  const photons = photonFlux(spectrum);
  return spectralBins.map(({ from, to, ion }, bin) => [
    nm(from),
    nm(to),
    ion ?? null,
    energyFlux[bin],
    photons[bin],
    chromospheric?.[bin] ?? null,
    coronal?.[bin] ?? null,
  ]);
}

const COLUMNS = [
  'from_nm',
  'to_nm',
  'line',
  'energy_w_m2',
  'photons_m2_s',
  'chromospheric_w_m2',
  'coronal_w_m2',
];
const FIELDS = [
  'fromNm',
  'toNm',
  'line',
  'energyWPerM2',
  'photonsPerM2S',
  'chromosphericWPerM2',
  'coronalWPerM2',
];

const sideBySide = (spectra: readonly Spectrum[]): Table => ({
  columns: [...COLUMNS.slice(0, 3), ...spectra.map(({ name }) => `${name}_w_m2`)],
  rows: binsOf(spectra[0]).map((row, bin) => [
    ...row.slice(0, 3),
    ...spectra.map(({ energyFlux }) => energyFlux[bin]),
  ]),
});

function totalText(spectrum: Spectrum): string {
  const total = totalEnergyFlux(spectrum);
  return `${total.toPrecision(4)} W/m² (${inErgFlux(total).toPrecision(4)} erg cm⁻² s⁻¹)`;
}

export const run: Run = async (flags, output) => {
  const { spectra, spans } = await spectraOf(flags, output);
  const notes = driverNotes(output, spans, spectra);
  const table = spectra.length > 1 ? sideBySide(spectra) : { columns: COLUMNS, rows: binsOf(spectra[0]) };
  await output.result({
    json: {
      formatVersion: 1,
      spectra: spectra.map((spectrum) => ({
        model: spectrum.name,
        ...indicesJson(spectrum),
        totalWPerM2: totalEnergyFlux(spectrum),
        bins: binsOf(spectrum).map((row) =>
          Object.fromEntries(FIELDS.map((field, column) => [field, row[column]])),
        ),
      })),
      drivers: spans.map(spanToJson),
    },
    table,
    forPeople: [table, spectra.map((spectrum) => [`Total, ${spectrum.name}`, totalText(spectrum)] as const)],
  });
  output.note(...notes);
  output.plot(() => spectrumFigure(spectra), notes);
};
