import { checkFigure } from '@thermosphere/figures';
import { scaleSpectrum, spectralBins, totalEnergyFlux } from '@thermosphere/euv-flux';
import {
  ATOMIC_MASS,
  BOLTZMANN,
  ConvergenceError,
  degrees,
  kelvin,
  km,
  metres,
  OutOfRangeError,
  perCubicMetre,
} from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { largestDifference } from '../../../test/support/differences.js';
import { between } from '../../../test/support/random-inputs.js';
import {
  carbonDioxideCooling,
  columnAbsorption,
  columnAir,
  columnConditions,
  columnFigure,
  eddyProcesses,
  extendColumn,
  heatBudget,
  heatBudgetFigure,
  scaleProcess,
  solarMaximum,
  solarMinimum,
  solveColumn,
  standardProcesses,
  withProcesses,
  type Process,
  type SteadyColumnOptions,
} from '../src/index.js';
import { integrate } from '../src/profiles.js';

const hot = solveColumn(solarMaximum);
const solveWith = (changes: Partial<SteadyColumnOptions>) => solveColumn({ ...solarMaximum, ...changes });
const topWith = (changes: Partial<SteadyColumnOptions>) => solveWith(changes).exosphericTemperature;

describe('the steady state', () => {
  it('is the same from any start, to the tolerance', () => {
    const converged = solveWith({ tolerance: kelvin(1e-7) }).temperature;
    const flat = (value: number) => ({
      altitude: Float64Array.of(0, 1),
      temperature: Float64Array.of(value, value),
    });
    const yesterday = solveColumn(columnConditions({ f107: 230, ap: 17 }));
    for (const start of [undefined, yesterday, solveColumn(solarMinimum), flat(100), flat(8000)]) {
      // The error can be a little larger than the last correction, which is under 0.002 K.
      expect(largestDifference(solveWith({ start }).temperature, converged)).toBeLessThan(0.005);
    }
  });

  it('balances the processes against conduction at every level', () => {
    const { rates, conductionRate } = solveWith({ tolerance: kelvin(1e-7) });
    conductionRate.forEach((conducted, level) => {
      const heating = Object.values(rates).reduce((sum, rate) => sum + rate[level], 0);
      expect(conducted / heating).toBeCloseTo(-1, 4);
    });
  });

  it('converges with the square of the spacing', () => {
    const [coarse, middle, fine] = [2, 1, 0.5].map((spacing) =>
      topWith({ grid: { spacing: km(spacing) }, tolerance: kelvin(1e-6) }),
    );
    expect(Math.abs(Math.log2((middle - coarse) / (fine - middle)) - 2)).toBeLessThan(0.1);
    expect(Math.abs(fine - coarse)).toBeLessThan(0.5);
  });

  it('is isothermal and barometric when nothing heats it', () => {
    const column = solveWith({ processes: [] });
    const { temperature, density } = solarMaximum.boundary;
    const radius = 6_356_766;
    for (const height of [km(301), km(900)]) {
      const potential = 9.80665 * radius ** 2 * (1 / (radius + km(120)) - 1 / (radius + height));
      const exact = density.O * Math.exp((-16 * ATOMIC_MASS * potential) / (BOLTZMANN * temperature));
      // 0.002 K in 400 K, over up to 30 scale heights.
      expect(columnAir(column, height).composition.O! / exact).toBeCloseTo(1, 3);
    }
  });

  it("by the thesis's stopping rule is only near the converged one", () => {
    const gap = Math.abs(
      topWith({ conduction: 'thesis', scheme: 'thesis' }) - topWith({ conduction: 'thesis' }),
    );
    expect(gap).toBeGreaterThan(0.5);
    expect(gap).toBeLessThan(60);
  });

  it('is never cooled by more flux, in any bin', () => {
    const day = fc.record({ f107: fc.integer({ min: 65, max: 300 }), ap: fc.integer({ min: 0, max: 60 }) });
    const gains = fc.dictionary(
      fc.nat(spectralBins.length - 1).map(String),
      fc.double({ min: 1, max: 3, noNaN: true }),
    );
    fc.assert(
      fc.property(day, gains, fc.constantFrom('conservative', 'thesis'), (indices, gain, conduction) => {
        const options = { ...columnConditions(indices), conduction, tolerance: kelvin(1e-6) };
        const spectrum = scaleSpectrum(options.spectrum, (_, bin) => gain[bin] ?? 1);
        const warming =
          solveColumn({ ...options, spectrum }).exosphericTemperature -
          solveColumn(options).exosphericTemperature;
        return warming > -1e-5;
      }),
      { seed: 1988, numRuns: 200 },
    );
  });

  it('is found, with finite and falling density, across the range of every option', () => {
    const options = fc.record({
      zenithAngle: between(0, 100).map(degrees),
      heatingFactor: between(0, 2),
      conduction: fc.constantFrom('conservative', 'thesis'),
      crossSections: fc.constantFrom('torr-1979', 'richards-1994'),
      abundance: fc.record({ CO2: between(0, 20), NO: between(0, 5), O: between(0.5, 2) }),
      grid: fc.record({ top: between(250, 1000).map(km), spacing: between(1, 20).map(km) }),
    });
    fc.assert(
      fc.property(between(60, 400), between(0, 400), options, (f107, ap, physics) => {
        const { massDensity } = extendColumn(solveColumn({ ...columnConditions({ f107, ap }), ...physics }));
        return massDensity.every((value, level) => value > 0 && value < (massDensity[level - 1] ?? Infinity));
      }),
      { seed: 1988, numRuns: 400 },
    );
  });
});

describe('sunlight', () => {
  it('that is absorbed or reaches the bottom adds up to what enters', () => {
    const column = solveWith({ grid: { top: km(1000) } });
    const { energyFlux } = columnAbsorption(column);
    const reachingBottom = spectralBins.reduce((sum, _, bin) => sum + energyFlux.get(0, bin), 0);
    const absorbed = integrate(column.absorbedEuv, column.spacing) / Math.cos(degrees(60));
    // The error of trapezoids at 2 km.
    expect((absorbed + reachingBottom) / totalEnergyFlux(solarMaximum.spectrum)).toBeCloseTo(1, 2.7);
  });

  it('as the solver interpolates it, equals the sum over the bins at every level', () => {
    for (const column of [hot, solveColumn(solarMinimum)]) {
      const { heating } = columnAbsorption(column);
      column.rates['euv-heating'].forEach((rate, level) => {
        const exact = spectralBins.reduce((sum, _, bin) => sum + heating.get(level, bin), 0);
        // Below the 0.14% by which trapezoids on this grid miss the net heating.
        expect(Math.abs(rate / exact - 1)).toBeLessThan(0.001);
      });
    }
  });

  it('is absent at night', () => {
    const night = solveWith({ zenithAngle: degrees(120) });
    expect(heatBudget(night).processes['euv-heating']).toBe(0);
    expect(columnAbsorption(night).unitDepthAltitude.every((altitude) => altitude === null)).toBe(true);
  });
});

describe("physics of one's own", () => {
  it('appears in the rates, the budget and the figure', () => {
    const waves: Process = {
      name: 'waves',
      rate: ({ altitude }, level) => 1e-8 * Math.exp((km(120) - altitude[level]) / km(20)),
    };
    const column = solveWith({ processes: [...standardProcesses, waves] });
    const budget = heatBudget(column);
    expect(column.exosphericTemperature).toBeGreaterThan(hot.exosphericTemperature);
    expect(budget.processes.waves / (1e-8 * km(20))).toBeCloseTo(1, 2);
    expect(Math.abs(budget.imbalance)).toBeLessThan(0.005);
    expect(heatBudgetFigure(column).panels[0].curves!.map(({ name }) => name)).toContain('waves');
    [heatBudgetFigure(column), columnFigure(extendColumn(column))].forEach((figure) => checkFigure(figure));
  });

  it('doubles CO2 by its amount or by its cooling, which is linear in it', () => {
    const doubled = topWith({ abundance: { CO2: 2 } });
    expect(doubled).toBeLessThan(hot.exosphericTemperature - 1);
    expect(doubled).toBeCloseTo(
      topWith({ processes: withProcesses([scaleProcess(carbonDioxideCooling, 2)]) }),
      1,
    );
  });

  it('converges even if it is far stiffer than conduction', () => {
    const thermostat: Process = {
      name: 'thermostat',
      rate: ({ temperature }, level) => 1e-6 * (900 - temperature[level]),
    };
    expect(topWith({ processes: [...standardProcesses, thermostat] })).toBeCloseTo(900, 2);
  });

  it('is named when it gives no number, and reported when it leaves no balance', () => {
    const run = (rate: number) => () => solveWith({ processes: [{ name: 'mine', rate: () => rate }] });
    expect(run(NaN)).toThrow(/"mine" must give a finite rate in W\/m³, but at 120 km/);
    expect(run(-1e-6)).toThrow(ConvergenceError);
    expect(run(1)).toThrow(/warms past/);
  });
});

describe('turbulence', () => {
  const diffusivity = (altitude: number) => 200 * Math.exp(-(((altitude - km(125)) / km(15)) ** 2));

  it('carries down the heat that the gradient at the bottom implies', () => {
    const column = solveWith({
      processes: [...standardProcesses, ...eddyProcesses({ diffusivity })],
      grid: { spacing: km(0.25) },
    });
    const { O, O2, N2 } = solarMaximum.boundary.density;
    const capacity = BOLTZMANN * (2.5 * O + 3.5 * (O2 + N2));
    const gradient = heatBudget(column).conductedAway / column.conductivity[0];
    const flux = diffusivity(km(120)) * (capacity * gradient + 9.447 * column.massDensity[0]);
    // Eq. A-9 integrates to its flux through the bottom, here with gravity to four digits.
    expect(-heatBudget(column).processes['eddy-conduction'] / flux).toBeCloseTo(1, 2);
  });

  it('heats by all the work of the shear, when that exceeds buoyancy', () => {
    const { rates, massDensity } = solveWith({
      processes: [...standardProcesses, ...eddyProcesses({ diffusivity, windShear: () => 0.05 })],
    });
    const heating = rates['eddy-viscous-heating'][3] + rates['eddy-buoyancy-heating'][3];
    expect(heating / (diffusivity(km(126)) * massDensity[3] * 0.05 ** 2)).toBeCloseTo(1, 10);
  });

  it('converges when it outweighs molecular conduction', () => {
    const stirred = topWith({
      processes: [...standardProcesses, ...eddyProcesses({ diffusivity: () => 5000 })],
    });
    expect(stirred).toBeLessThan(hot.exosphericTemperature);
  });

  it('in cm²/s is questioned', () => {
    expect(() => solveWith({ processes: eddyProcesses({ diffusivity: () => 2e6 }) })).toThrow(/m²\/s/);
  });
});

describe('the extension', () => {
  it('keeps the levels of the column, and goes on to 1000 km', () => {
    const extended = extendColumn(hot);
    expect(extended.altitude.at(-1)).toBe(km(1000));
    hot.massDensity.forEach((density, level) =>
      expect(extended.massDensity[level] / density).toBeCloseTo(1, 10),
    );
  });

  it('refuses heights outside 120 to 1000 km', () => {
    for (const height of [119, 1001]) expect(() => columnAir(hot, km(height))).toThrow(OutOfRangeError);
    expect(() => columnAir(hot, km(NaN))).toThrow(/altitude must be a finite number/);
  });
});

describe('bad options', () => {
  const inCubicCm = { O: perCubicMetre(1e11), O2: perCubicMetre(4e10), N2: perCubicMetre(3.5e11) };
  it.each<[Partial<SteadyColumnOptions>, RegExp]>([
    [{ spectrum: scaleSpectrum(solarMaximum.spectrum, 1000) }, /erg/],
    [{ boundary: { temperature: kelvin(400), density: inCubicCm } }, /cm⁻³/],
    [{ grid: { spacing: metres(2) } }, /spacing must be from 0.05 to 20 km/],
    [{ grid: { top: km(450_000) } }, /top must be from 250 to 1000 km/],
    [{ zenithAngle: 60 as never }, /zenith angle must be from 0 to 180 degrees/],
    [{ abundance: { O: 0, O2: 0, N2: 0 } }, /needs some O, O2 or N2/],
    [{ ap: -1 }, /ap must be/],
    [{ conduction: 'conservativ' as never }, /Did you mean conservative/],
    [{ abundance: { C02: 2 } as never }, /Unknown gas "C02"/],
    [{ processes: [...standardProcesses, carbonDioxideCooling] }, /Two processes are named/],
    [{ heatingEfficiency: () => 30 }, /efficiency must be from 0 to 1/],
    [{ start: { altitude: new Float64Array(2), temperature: new Float64Array(2) } }, /starting profile/],
    [{ boundary: undefined }, /Start from solarMinimum/],
  ])('are refused with their cure (%#)', (changes, message) => {
    expect(() => solveWith(changes)).toThrow(message);
  });

  it('that are only doubtful give a warning', () => {
    expect(hot.warnings).toEqual([]);
    expect(solveWith({ ap: 50 }).warnings[0]).toMatch(/5 to 27/);
    expect(solveWith({ zenithAngle: degrees(85) }).warnings[0]).toMatch(/flat atmosphere/);
    expect(solveWith({ spectrum: scaleSpectrum(solarMaximum.spectrum, 0.001) }).warnings[0]).toMatch(/W\/m²/);
  });
});
