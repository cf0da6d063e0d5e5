import { ergFlux, wattsPerSquareMetre } from '@thermosphere/units';
import { expect, it } from 'vitest';
import { euvac, fitEuvFlux, fitSpectrumModel, solarSpectrum } from '../src/index.js';

const days = Array.from({ length: 60 }, (_, day) => ({
  f107: 160 + 40 * Math.sin(day / 4.3),
  f107a: 150 + day / 3,
  lymanAlpha: ergFlux(8 + Math.sin(day / 4)),
  xrayBackground: wattsPerSquareMetre(1e-6 * Math.exp(Math.cos(day / 3))),
}));

it('recovers the coefficients of eq. 3.5 through noise and gaps', () => {
  const measured = days.map((indices, day) => {
    const exact = 1.4e-3 + 0.004 * indices.lymanAlpha + 1.4e-4 * Math.log(indices.xrayBackground * 1000);
    return { ...indices, flux: wattsPerSquareMetre(day === 7 ? NaN : exact + 1e-8 * (-1) ** day) };
  });
  const fit = fitEuvFlux([...measured, { flux: ergFlux(1), lymanAlpha: ergFlux(8) }]);
  expect(fit.count).toBe(59);
  // The noise is a four-hundredth of the weaker term's swing.
  expect(fit.slopes[0] / 0.004).toBeCloseTo(1, 2);
  expect(fit.slopes[1] / 1.4e-4).toBeCloseTo(1, 2);
  expect(fit.standardError / 1e-8).toBeCloseTo(1, 1);
  expect(fit.correlation).toBeGreaterThan(0.9999);
});

it('recovers EUVAC, which has the form of eq. 1.1 with A = 2B', () => {
  const model = fitSpectrumModel(
    days.map((indices) => ({ ...indices, spectrum: solarSpectrum(indices, euvac) })),
    { form: 'f107' },
  );
  expect(model.fits[10].slopes[0] / model.fits[10].slopes[1]).toBeCloseTo(2, 8);
  const unseen = { f107: 240, f107a: 200 };
  const expected = solarSpectrum(unseen, euvac).energyFlux;
  solarSpectrum(unseen, model).energyFlux.forEach((flux, bin) => expect(flux).toBeCloseTo(expected[bin], 12));
});

it('refuses too few days, a slip of units and an index that never changes', () => {
  const withFlux = (flux: number) => days.map((indices) => ({ ...indices, flux: wattsPerSquareMetre(flux) }));
  expect(() => fitEuvFlux(withFlux(4e-4).slice(0, 3))).toThrow(/at least 4 days/);
  expect(() => fitEuvFlux(withFlux(0.4))).toThrow(/erg/);
  expect(() => fitEuvFlux(withFlux(4e-4).map((day) => ({ ...day, lymanAlpha: ergFlux(8) })))).toThrow(
    /constant/,
  );
});
