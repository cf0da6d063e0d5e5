import {
  ergFlux,
  inErgFlux,
  inPhotonsPerSquareCm,
  InputError,
  nanometres,
  wattsPerSquareMetre,
  type PhotonFlux,
} from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { relativeError } from '../../../test/support/differences.js';
import {
  spectralBinIndex,
  euvac,
  hintereggerSpectrum,
  lymanAlphaF107,
  LYMAN_ALPHA_UNIT,
  photonFlux,
  scaleSpectrum,
  solarMaximumSpectrum,
  solarMinimumSpectrum,
  solarSpectrum,
  spectralBins,
  spectrumFigure,
  spectrumFrom,
  spectrumModels,
  threeIndex,
  totalEnergyFlux,
  twoIndexAsRun,
  twoIndexEquation,
  twoIndexTable,
  type Spectrum,
} from '../src/index.js';
import { fromSmeUnits } from '../src/regressions.js';

const HELIUM_II = spectralBinIndex(nanometres(30.4));
const sum = (values: ArrayLike<number>) => Array.from(values).reduce((total, value) => total + value, 0);
const erg = (spectrum: Spectrum) => inErgFlux(totalEnergyFlux(spectrum));
const billionsOfPhotons = (spectrum: Spectrum) =>
  inPhotonsPerSquareCm(sum(photonFlux(spectrum)) as PhotonFlux) / 1e9;

describe('the bins', () => {
  it.each([
    [30.378, '30.378 nm He II'],
    [30.33, '30.331 nm Si XI'],
    [32, '30-35 nm'],
    [79, '78.893 nm O IV'],
    [2.99, '3.002-4.922 nm'],
    [105, '100-105 nm'],
  ])('put %f nm in %s', (wavelength, label) => {
    expect(spectralBins[spectralBinIndex(nanometres(wavelength))].label).toBe(label);
  });

  it('refuse a wavelength outside the spectrum', () => {
    expect(() => spectralBinIndex(nanometres(304))).toThrow(/no bin at 304 nm/);
    expect(() => spectralBinIndex(nanometres(NaN))).toThrow(InputError);
  });
});

describe('the reference spectra', () => {
  it('add up to the totals printed under Tables 2.2 and 2.3', () => {
    // The rows and the totals are rounded separately.
    expect(billionsOfPhotons(solarMinimumSpectrum)).toBeCloseTo(51.312, 1);
    expect(billionsOfPhotons(solarMaximumSpectrum)).toBeCloseTo(143.22, 1);
  });
});

describe('the two-index model', () => {
  it.each([
    ['minimum', 5.78, -8.42, twoIndexTable.chromo_min, twoIndexTable.coronal_min, 2.38, 0.8],
    ['maximum', 13.56, -4.55, twoIndexTable.chromo_max, twoIndexTable.coronal_max, 4.78, 4.46],
  ])(
    'gives the fluxes of Tables 3.10-3.13 at solar %s',
    (_, lymanAlpha, corona, first, second, ...totals) => {
      const { energyFlux, chromospheric, coronal } = twoIndexEquation(twoIndexTable, lymanAlpha, corona);
      // The slopes of the faintest rows are printed to one or two digits, which leaves up to 2.1%.
      energyFlux.forEach((flux, bin) =>
        expect(relativeError(flux * 1000, first[bin] + second[bin])).toBeLessThan(0.021),
      );
      expect(sum(chromospheric!) * 1000).toBeCloseTo(totals[0], 1);
      expect(sum(coronal!) * 1000).toBeCloseTo(totals[1], 1);
    },
  );

  it("corrected, counts each line once and gives Table 2.3's He II", () => {
    const indices = { lymanAlpha: ergFlux(13.56), xrayBackground: ergFlux(Math.exp(-4.55) / 0.68) };
    const repeats = twoIndexTable.also_counted_in_row.map((row, line) =>
      row === null ? 0 : twoIndexTable.chromo_max[line] + twoIndexTable.coronal_max[line],
    );
    // The printed sums have two decimals.
    expect(erg(solarSpectrum(indices))).toBeCloseTo(4.78 + 4.46 - sum(repeats), 1);
    const february1979 = solarSpectrum({
      lymanAlpha: wattsPerSquareMetre(8.6401 * LYMAN_ALPHA_UNIT),
      f107: 243,
    });
    // The regression is good to a few per cent on one day; in the footnote's unit it would be 24% low.
    expect(
      relativeError(february1979.energyFlux[HELIUM_II], solarMaximumSpectrum.energyFlux[HELIUM_II]),
    ).toBeLessThan(0.03);
  });

  it("as run, gives the thesis's He II of 0.36-0.41 erg for SME's Lyman-alpha", () => {
    const heliumII = (lymanAlpha: number) =>
      solarSpectrum({ lymanAlpha: fromSmeUnits(lymanAlpha), f107: 160 }, twoIndexAsRun).energyFlux[
        HELIUM_II
      ] * 1000;
    // The thesis gives the range of He II, but not the Lyman-alpha of those days.
    expect(Math.abs(heliumII(3) - 0.36)).toBeLessThan(0.025);
    expect(Math.abs(heliumII(4.2) - 0.41)).toBeLessThan(0.025);
  });

  it('driven by F10.7, comes within 15% of both reference spectra', () => {
    for (const [reference, photons, f107] of [
      [solarMinimumSpectrum, 3, 68],
      [solarMaximumSpectrum, 8.6401, 243],
    ] as const) {
      const spectrum = solarSpectrum(
        { lymanAlpha: wattsPerSquareMetre(photons * LYMAN_ALPHA_UNIT), f107 },
        lymanAlphaF107,
      );
      // The reference spectra start at 5 nm. The fits are to other days, and run about 10% high.
      const from5nm = scaleSpectrum(spectrum, ({ from }) => (from >= nanometres(5) ? 1 : 0));
      expect(relativeError(erg(from5nm), erg(reference))).toBeLessThan(0.15);
    }
  });

  it('with three indices, answers to each of them', () => {
    const base = { f107: 150, lymanAlpha: ergFlux(8), xrayBackground: wattsPerSquareMetre(1e-6) };
    for (const name of ['f107', 'lymanAlpha', 'xrayBackground'] as const) {
      const raised = solarSpectrum({ ...base, [name]: 1.2 * base[name] }, threeIndex);
      expect(erg(raised)).toBeGreaterThan(erg(solarSpectrum(base, threeIndex)));
    }
  });
});

describe("Hinteregger's class model", () => {
  const february1979 = { lymanBeta: 13.125 / 4.375, ironXvi: 2.7642 / 0.034 };

  it('with the printed contrasts, predicts the coronal lines of Table 2.3 from those of Table 2.2', () => {
    const { energyFlux } = hintereggerSpectrum({ ...february1979, contrast: 'printed' });
    for (const wavelength of [28.415, 30.331, 36.807, 46.522, 58.433, 60.976, 77.041]) {
      const bin = spectralBinIndex(nanometres(wavelength));
      // The thesis gives the model an accuracy of 5 to 35%.
      expect(relativeError(energyFlux[bin], solarMaximumSpectrum.energyFlux[bin])).toBeLessThan(0.07);
    }
  });

  it('passes through both reference spectra, from which its contrasts are recovered', () => {
    expect(erg(hintereggerSpectrum({ lymanBeta: 1, ironXvi: 1 }))).toBeCloseTo(erg(solarMinimumSpectrum), 10);
    expect(erg(hintereggerSpectrum(february1979))).toBeCloseTo(erg(solarMaximumSpectrum), 10);
  });
});

describe('EUVAC', () => {
  const photons = (f107: number, f107a: number, wavelength: number) =>
    photonFlux(solarSpectrum({ f107, f107a }, euvac))[spectralBinIndex(nanometres(wavelength))] / 1e13;

  it('follows the formula of Richards et al. (1994), with its floor of 0.8', () => {
    expect(photons(80, 80, 30.378)).toBeCloseTo(6.9, 10);
    expect(photons(220, 180, 30.378)).toBeCloseTo(6.9 * 1.4, 3);
    expect(photons(65, 65, 28.415)).toBeCloseTo(0.21 * 0.8, 10);
  });
});

describe('indices', () => {
  it('are derived only when a model reads them, and named', () => {
    expect(Object.keys(solarSpectrum({ f107: 150 }).derived)).toEqual(['lymanAlpha', 'xrayBackground']);
    expect(Object.keys(solarSpectrum({ f107: 150 }, euvac).derived)).toEqual(['f107a']);
    expect(solarSpectrum({ f107: 150, lymanAlpha: ergFlux(8) }, lymanAlphaF107).derived).toEqual({});
  });

  it('follow Tables 3.9 and 3.7 from X-rays to F10.7 to Lyman-alpha', () => {
    const { indices } = solarSpectrum({ xrayBackground: ergFlux(4.96e-4) });
    expect(indices.f107).toBeCloseTo(129.62, 8);
    expect(indices.lymanAlpha).toBeCloseTo(fromSmeUnits((194.48 + 0.9663 * 129.62) / 100), 10);
  });

  it('that cannot drive a model are refused by name', () => {
    expect(() => solarSpectrum({ lymanAlpha: ergFlux(8) })).toThrow(
      /two-index: It cannot be driven without f107/,
    );
  });

  it('in the wrong unit are questioned', () => {
    expect(() => solarSpectrum({ f107: 150, lymanAlpha: wattsPerSquareMetre(8) })).toThrow(/erg/);
    expect(() => solarSpectrum({ f107: 150, lymanAlpha: wattsPerSquareMetre(4e11) })).toThrow(/photons/);
    expect(() => solarSpectrum({ xrayBackground: wattsPerSquareMetre(1e-3) })).toThrow(/erg/);
    expect(() => solarSpectrum({ f107: 1.5e-20 })).toThrow(/solar flux units/);
    expect(solarSpectrum({ f107: 560 }).warnings[0]).toMatch(/radio burst/);
  });

  it('never lower any flux by rising', () => {
    const f107 = fc.double({ min: 60, max: 400, noNaN: true });
    fc.assert(
      fc.property(fc.constantFrom(...spectrumModels), f107, f107, (model, first, second) => {
        const low = solarSpectrum({ f107: Math.min(first, second) }, model).energyFlux;
        const high = solarSpectrum({ f107: Math.max(first, second) }, model).energyFlux;
        return low.every((flux, bin) => flux >= 0 && high[bin] >= flux - 1e-18);
      }),
      { seed: 1988, numRuns: 300 },
    );
  });
});

describe("a user's model", () => {
  it('is refused if its flux is in erg, negative or of the wrong length', () => {
    const run = (spectrum: Spectrum) => () =>
      solarSpectrum({ f107: 150 }, { name: 'mine', spectrum: () => spectrum });
    expect(run(scaleSpectrum(solarMinimumSpectrum, 1000))).toThrow(/mine: .*erg/);
    expect(run(spectrumFrom(() => ergFlux(-1)))).toThrow(/1.862-2.952 nm must be zero or more/);
    expect(run({ energyFlux: new Float64Array(37) })).toThrow(/39 spectralBins/);
  });
});

it('draws the parts of one spectrum, and the totals of several', () => {
  const names = (...spectra: Spectrum[]) => [
    ...new Set(spectrumFigure(spectra).panels[0].curves!.map(({ name }) => name)),
  ];
  const modelled = solarSpectrum({ f107: 150 });
  expect(names(modelled)).toEqual(['chromosphere', 'corona', 'two-index']);
  expect(names(modelled, solarMinimumSpectrum)).toEqual(['two-index', 'solar-minimum']);
});
