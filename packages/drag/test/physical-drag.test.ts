import { degrees, kelvin, metres, metresPerSecond, perCubicMetre, squareMetres } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between } from '../../../test/support/random-inputs.js';
import {
  diffusePlateCd,
  molecularSpeedRatio,
  physicalDrag,
  specularPlateCd,
  type BodyDirection,
  type PhysicalDragOptions,
  type SpacecraftShape,
} from '../src/index.js';

const flowOf = (composition: Record<string, number>, temperature = 1000, speed = 7600) => ({
  speed: metresPerSecond(speed),
  temperature: kelvin(temperature),
  composition: Object.fromEntries(Object.entries(composition).map(([gas, n]) => [gas, perCubicMetre(n)])),
});
const oxygen = flowOf({ O: 1e14 });
const speedRatio = molecularSpeedRatio(oxygen);
const wallSpeedRatio = molecularSpeedRatio({ ...oxygen, temperature: kelvin(300) });

const sphere: SpacecraftShape = { kind: 'sphere', diameter: metres(0.5) };
const box: SpacecraftShape = { kind: 'box', length: metres(0.3), width: metres(0.1), height: metres(0.2) };
const cylinder: SpacecraftShape = { kind: 'cylinder', diameter: metres(1), length: metres(4) };
const plate: SpacecraftShape = { kind: 'plate', area: squareMetres(2) };

const cdOf = (options: PhysicalDragOptions, flow = oxygen) => physicalDrag(options).cd(flow, flow.speed);
const dragArea = (options: PhysicalDragOptions) => physicalDrag(options).area * cdOf(options);

/** Directions spread evenly over the sphere, on a Fibonacci spiral. */
const allDirections = (count: number): BodyDirection[] =>
  Array.from({ length: count }, (_, index) => {
    const x = 1 - (2 * index + 1) / count;
    const turn = index * Math.PI * (3 - Math.sqrt(5));
    return [x, Math.sqrt(1 - x * x) * Math.cos(turn), Math.sqrt(1 - x * x) * Math.sin(turn)];
  });

describe('physicalDrag', () => {
  it.each([0, 5, 20, 90])("gives Stalder and Zurick's plate at %d°", (angle) => {
    const angleOfAttack = degrees(angle);
    const attitude = [Math.sin(angleOfAttack), Math.cos(angleOfAttack), 0] as const;
    const options = { shape: plate, attitude, accommodation: 1, referenceArea: squareMetres(2) };
    const diffuse = diffusePlateCd({ speedRatio, wallSpeedRatio, angleOfAttack });
    expect(cdOf(options)).toBeCloseTo(diffuse, 12);
    const specular = specularPlateCd({ speedRatio, angleOfAttack });
    expect(cdOf({ ...options, specularFraction: 1 })).toBeCloseTo(specular, 12);
  });

  it("gives Epstein's drag on a slow sphere, with and without diffuse reflection", () => {
    const slow = flowOf({ N2: 1e14 }, 300, 2);
    const specular = 16 / (3 * Math.sqrt(Math.PI) * molecularSpeedRatio({ ...slow, gas: 'N2' }));
    const cd = (specularFraction: number) =>
      cdOf({ shape: sphere, accommodation: 1, specularFraction }, slow);
    // Epstein (1924) drops terms in S², here 2e-5.
    expect(cd(1) / specular).toBeCloseTo(1, 4);
    expect(cd(0) / specular).toBeCloseTo(1 + Math.PI / 8, 4);
  });

  it('gives the series of the closed form for a long cylinder across the flow', () => {
    const shape: SpacecraftShape = { kind: 'cylinder', diameter: metres(1), length: metres(1e9) };
    const cd = cdOf({ shape, attitude: [0, 1, 1], accommodation: 1 });
    // Schaaf and Chambré's Bessel functions expanded in 1/S; the next term is about 1e-6.
    const series =
      2 + 1.5 / speedRatio ** 2 - 3 / (16 * speedRatio ** 4) + Math.PI ** 1.5 / (4 * wallSpeedRatio);
    expect(cd).toBeCloseTo(series, 5);
  });

  it.each([box, cylinder, plate])('makes a tumbling $kind the mean of its fixed attitudes', (shape) => {
    const surface = { shape, accommodation: 0.8, specularFraction: 0.3, referenceArea: squareMetres(1) };
    const areas = allDirections(2000).map((attitude) => dragArea({ ...surface, attitude }));
    const mean = areas.reduce((sum, area) => sum + area) / areas.length;
    // The spiral of 2,000 points integrates to about 1e-5.
    expect(mean / dragArea(surface)).toBeCloseTo(1, 4);
  });

  it('makes a sphere of panels a sphere', () => {
    const panels = allDirections(2000).map((normal) => ({ normal, area: squareMetres(Math.PI / 4 / 2000) }));
    const faceted = dragArea({ shape: { kind: 'panels', panels }, attitude: [1, 2, 3] });
    expect(faceted / dragArea({ shape: sphere })).toBeCloseTo(1, 4);
  });

  it('refers Cd to the cross-section', () => {
    expect(physicalDrag({ shape: box, attitude: [1, 0, 0] }).area).toBeCloseTo(0.02, 12);
    expect(physicalDrag({ shape: box }).area).toBeCloseTo(0.055, 12);
    expect(physicalDrag({ shape: cylinder, attitude: [0, 0, 1] }).area).toBeCloseTo(4, 12);
  });

  it('weights gases by mass', () => {
    const cd = (flow: typeof oxygen) => cdOf({ shape: sphere, accommodation: 0.9 }, flow);
    const equalMasses = flowOf({ O: 4.0026e12, He: 15.999e12 });
    expect(cd(equalMasses)).toBeCloseTo((cd(oxygen) + cd(flowOf({ He: 1e12 }))) / 2, 12);
  });

  it('rises as the oxygen thins out', () => {
    const cd = (flow: typeof oxygen) => cdOf({ shape: sphere }, flow);
    expect(cd(flowOf({ O: 1e17 }))).toBeCloseTo(cdOf({ shape: sphere, accommodation: 1 }), 2);
    // The isotherm gives 7.5 / 8.5 for this flow.
    expect(cd(oxygen)).toBeCloseTo(cdOf({ shape: sphere, accommodation: 7.5 / 8.5 }), 12);
    expect(cd(flowOf({ O: 1e13 }))).toBeGreaterThan(cd(oxygen));
  });

  it('is finite and positive for any attitude, surface and air', () => {
    const surface = fc.record({
      shape: fc.constantFrom<SpacecraftShape[]>(sphere, box, cylinder),
      attitude: fc.tuple(between(0.01, 1), between(-1, 1), between(-1, 1)),
      accommodation: between(0, 1),
      specularFraction: between(0, 1),
    });
    const air = fc.record({ O: between(1, 1e18), He: between(0, 1e14), H: between(0, 1e12) });
    fc.assert(
      fc.property(
        surface,
        air,
        between(200, 2500),
        between(1000, 11_000),
        (options, gases, temperature, speed) => {
          const cd = cdOf(options, flowOf(gases, temperature, speed));
          return Number.isFinite(cd) && cd > 0;
        },
      ),
      { seed: 1 },
    );
  });

  it('refuses bad input by name', () => {
    expect(() => physicalDrag({ shape: { kind: 'sphere', diameter: metres(0) } })).toThrow(/diameter/);
    expect(() => physicalDrag({ shape: { kind: 'spere' } as never })).toThrow(/Did you mean sphere/);
    expect(() => physicalDrag({ shape: box, attitude: [0, 0, 0] })).toThrow(/attitude/);
    expect(() => physicalDrag({ shape: box, accommodation: 1.2 })).toThrow(/accommodation/);
    expect(() => physicalDrag({ shape: plate, attitude: [0, 1, 0] })).toThrow(/reference area/);
    expect(() => cdOf({ shape: box }, flowOf({}))).toThrow(/none of the gases/);
  });
});
