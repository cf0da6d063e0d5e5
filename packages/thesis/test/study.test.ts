import { predictLifetime } from '@thermosphere/orbit';
import { rankCorrelation, valueOn } from '@thermosphere/series';
import { EARTH_MU, inErgFlux, inKm, km, radians, utc, wattsPerSquareMetre } from '@thermosphere/units';
import { describe, expect, it } from 'vitest';
import { binName, GROUPS } from '../src/cgs.js';
import plate from '../src/generated/drag-coefficients.js';
import layers from '../src/generated/layer-heating.js';
import { smeCase, Study, thesisStudy } from '../src/index.js';
import { peakHeating, printedPeakHeating } from '../src/study/heating.js';
import { dragCoefficients } from '../src/tables/drag-coefficient.js';
import { layerHeating, temperatureChanges } from '../src/tables/heating.js';
import { computed, expectNear, expectWithinShare } from './support.js';

const study = thesisStudy();
const comparison = study.comparison();
const cases = new Study().cases();

describe('the table of printed and computed values', () => {
  // The temperatures are a fit. Heights can differ by two of the 2 km levels, since the air at 120 km is assumed.
  it.each([
    ['Exospheric temperature, solar minimum', 747, 15],
    ['Exospheric temperature, solar maximum', 1358, 15],
    ['Exospheric temperature, solar minimum, conserving heat', 747, 15],
    ['Exospheric temperature, solar maximum, conserving heat', 1358, 15],
    ['Exospheric temperature, solar minimum, nothing fitted', 747, 0.12 * 747],
    ['Exospheric temperature, solar maximum, nothing fitted', 1358, 0.12 * 1358],
    ['Density at 500 km, maximum over minimum', 35, 0.15 * 35],
    ['Unit optical depth of He II, minimum', 168, 5],
    ['Unit optical depth of He II, maximum', 210, 5],
    ['Unit optical depth of 850-900 Å, minimum', 186, 5],
    ['Unit optical depth of 850-900 Å, maximum', 230, 5],
    ['Unit optical depth of 150-200 Å, minimum', 152, 5],
    ['Unit optical depth of 150-200 Å, maximum', 182, 5],
    // Printed to two digits.
    ['Global particle heating, maximum', 42, 0.03 * 42],
    ['Global Joule heating, maximum', 390, 0.03 * 390],
    // Two curves cross at a shallow angle.
    ['EUV leads the heating above, minimum', 135, 12],
    ['EUV leads the heating above, maximum', 170, 12],
    // Neither the filter nor SME's own Lyman-alpha is printed.
    ['Highest He II flux, 1982-83', 0.41, 0.025],
    ['Lowest He II flux, 1982-83', 0.36, 0.025],
    ['Highest exospheric temperature, 1982-83', 1289, 40],
    ['Highest total EUV, 1982-83', 5.3, 0.15 * 5.3],
    ['Highest 150-200 Å flux, 1982-83', 0.65, 0.15 * 0.65],
  ])('%s is near the printed %s', (quantity, printed, tolerance) => {
    expect(comparison.find((row) => row.quantity === quantity).printed).toBe(printed);
    expectNear(computed(comparison, quantity), printed, tolerance);
  });

  it('has the printed shape of J(O₂), although not its size', () => {
    const at = (height: number) => computed(comparison, `J(O₂) at ${height} km, minimum`);
    // Each printed value has two digits.
    expectNear(at(120) / at(450), 2.1 / 3.7, 0.05);
    expectNear(at(140) / at(450), 3.3 / 3.7, 0.05);
  });

  it('says of every value more than a fifth from print that it is not reproduced', () => {
    const far = comparison.filter(
      (row) => row.computed !== null && Math.abs(row.computed / row.printed - 1) > 0.2,
    );
    expect(far.map(({ quantity }) => quantity)).toContain('Lowest exospheric temperature, 1982-83');
    for (const { reason } of far) expect(reason).toMatch(/^Not reproduced/);
  });

  it('names the fitted factor of each form of conduction', () => {
    expect(comparison[0].reason).toContain('0.76');
    expect(comparison[1].reason).toContain('0.60');
  });
});

describe('the recomputed tables', () => {
  it.each(cases)('Table 3.2 ranks the groups as Roble (1987) does at solar $phase', (day) => {
    const rows = temperatureChanges(day);
    const [printed, ours] = [rows.map((row) => row.printed), rows.map((row) => row.computed)];
    expect(new Set(ours).size).toBe(37);
    expect(Math.max(...ours)).toBe(ours[0]);
    // The printed values come from another model.
    expectWithinShare(ours[0], printed[0], 0.35);
    expect(rankCorrelation(printed, ours)).toBeGreaterThan(0.85);
  });

  it.each(cases)('Table 3.3 has the printed heating at solar $phase', (day) => {
    layers.from_km.forEach((bottom, row) => {
      if (bottom < 120) return expect(layerHeating(day, row)).toBeNull();
      // At the top of the thin column nothing is assumed. Lower down the absorption rests on the assumed composition.
      const tolerance = bottom === 422 && day.phase === 'minimum' ? 0.005 : bottom >= 242 ? 0.03 : 0.2;
      expectWithinShare(layerHeating(day, row), layers[day.phase][row], tolerance);
    });
  });

  it.each(cases)('Tables 3.10 to 3.14 have the printed leaders at solar $phase', (day) => {
    const leaders = [...GROUPS].sort((a, b) => peakHeating(day, b).rate - peakHeating(day, a).rate);
    expect(leaders.slice(0, 3).map(binName)).toEqual(['303.78', '850-900', '150-200']);
    const [ours, printed] = [peakHeating(day, leaders[0]), printedPeakHeating(day.phase, leaders[0])];
    // Two levels of the grid, and the error of the recovered efficiency.
    expectNear(ours.altitudeKm, printed.altitudeKm, 4);
    expectWithinShare(ours.rate, printed.rate, 0.03);
    expect(ours.gas).toBe('O');
  });

  it('Table 5.3 follows from eq. 5.10 only once that is corrected', () => {
    plate.cd.forEach((printed, row) => {
      const [asPrinted, , corrected] = dragCoefficients(row);
      // The doubled wall term adds 0.02, and the rms speed 0.01.
      expectNear(asPrinted, printed, 0.035);
      expect(asPrinted - printed).toBeGreaterThan(0.02);
      expectNear(corrected, printed, 0.01);
    });
  });
});

describe('the run through 1982-83, without records', () => {
  const [run, decay] = [study.dailyRun(), study.smeDecay()];

  it('labels its Lyman-alpha as derived', () => expect(study.lymanAlphaSource()).toBe('derived'));

  // From an independent implementation of the same equations, which steps the orbit by whole days.
  it.each([
    ['1982-01-03', 4.217, 1125.1, 9.046e-13, 528.92],
    ['1982-06-12', 5.706, 1263.4, 1.566e-12, 524.65],
    ['1982-10-10', 3.362, 1035.2, 6.872e-13, 521.2],
    ['1983-02-17', 2.055, 877.7, 3.057e-13, 517.71],
    ['1983-05-08', 4.491, 1152, 1.204e-12, 516.21],
  ])('agrees with a second implementation on %s', (date, flux, temperature, density, altitudeKm) => {
    const day = utc(date);
    // Four printed digits; then what two ways of integrating the column and the orbit can differ by.
    expectNear(inErgFlux(wattsPerSquareMetre(valueOn(run.totalFlux, day))), flux, 0.002);
    expectNear(valueOn(run.exosphericTemperature, day), temperature, 3);
    expectWithinShare(valueOn(decay.density, day), density, 0.02);
    expectNear(valueOn(decay.altitude, day) / 1000, altitudeKm, 0.2);
  });

  it('brings SME near its observed altitude', () => {
    // Fair choices for the inputs that are not printed spread over about 3 km either way.
    expectNear(inKm(decay.finalAltitude), 514.54, 3);
    expectNear(inKm(decay.finalAltitude), 516.21, 0.3);
  });

  it('sinks SME at the rate of a circular orbit, da/dt = -ρ (Cd A / m) √(μ a)', () => {
    const { altitude, density } = decay;
    for (const day of [0, 160, 410]) {
      const expected =
        density.values[day] *
        ((0.7 * 3.5) / 415.5) *
        Math.sqrt(EARTH_MU * (altitude.values[day] + km(6378.14))) *
        86_400;
      // The orbit's eccentricity of 0.00026 and the day's own descent each matter by under 0.1%.
      expectWithinShare(altitude.values[day] - altitude.values[day + 1], expected, 0.002);
    }
  });

  it('hands out the case and the atmosphere, so that a user can repeat the decay', () => {
    const { final } = predictLifetime({ ...smeCase, atmosphere: run.atmosphere });
    expect(final.epoch).toBe(utc('1983-05-08'));
    expect(final.semiMajorAxis - km(6378.14)).toBeCloseTo(decay.finalAltitude, 3);
  });

  it('refuses a day that it did not compute', () => {
    const point = { time: utc('1983-05-17'), latitude: radians(0), longitude: radians(0), altitude: km(500) };
    expect(() => run.atmosphere.density(point)).toThrow('covers 1982-01-01 to 1983-05-16, not 1983-05-17');
  });

  it('gives no score against drag that it has not measured', () => {
    expect(study.scores().map(({ correlation }) => correlation)).toEqual([null, null, null]);
  });
});
