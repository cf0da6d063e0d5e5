import { InputError } from '@thermosphere/units';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromTle, readScenarios, scenarioPhysics, toStateVector } from '../src/index.js';
import { checkScenario } from '../src/scenario/check.js';
import { scenarioJsonSchema } from '../src/scenario/schema.js';
import { tleLines } from './made-up-sets.js';

const published = JSON.parse(
  readFileSync(new URL('../../../schemas/scenario.schema.json', import.meta.url), 'utf8'),
);
const satisfiesSchema = new Ajv({ strict: false }).compile(published);

const least = {
  epoch: '2031-01-01T00:00:00Z',
  orbit: { aKm: 6778, iDeg: 51.6 },
  spacecraft: { massKg: 100, areaM2: 1 },
};
const withOrbit = (orbit: object) => ({ ...least, orbit: { ...least.orbit, ...orbit } });
const withSpacecraft = (spacecraft: object) => ({
  ...least,
  spacecraft: { ...least.spacecraft, ...spacecraft },
});
const state = (positionKm: number[], velocityKmS: number[]) => ({
  ...least,
  orbit: { kind: 'state', positionKm, velocityKmS },
});
const panels = { kind: 'panels', panels: [{ areaM2: 1, normal: [1, 0, 0] }] };

const VALID = [
  least,
  {
    ...least,
    formatVersion: 1,
    atmosphere: { model: 'nrlmsise00', indices: { f107: 150, ap: 15 } },
    maxDays: 10,
  },
  { ...least, orbit: { kind: 'circular', altKm: 500, iDeg: 97.4 }, forces: { sunAndMoon: false } },
  { orbit: { kind: 'tle', lines: tleLines() }, spacecraft: { ballisticM2Kg: 0.01, fittedWith: 'jb2008' } },
  state([6778, 0, 0], [0, 5, 5.8]),
  { ...least, spacecraft: { massKg: 4, shape: panels, attitude: [1, 1, 0], accommodation: 0.9 } },
];

/** Those that the published schema can tell too. */
const MALFORMED: [object, RegExp][] = [
  [{ ...least, maxdays: 5 }, /Unknown key "maxdays". Did you mean maxDays\?/],
  [{ ...least, spacecraft: { mass: 4, areaM2: 1 } }, /"spacecraft.mass". Did you mean massKg\?/],
  [withOrbit({ nodDeg: 3 }), /"orbit.nodDeg". Did you mean nodeDeg\?/],
  [withOrbit({ kind: 'oscullating' }), /orbit.kind .* Did you mean osculating\?/],
  [withOrbit({ e: 1.2 }), /orbit.e must be below 1.*not bound/],
  [withOrbit({ iDeg: '51' }), /orbit.iDeg must be a number, not "51"/],
  [withSpacecraft({ massKg: 0 }), /spacecraft.massKg must be above 0/],
  [withSpacecraft({ areaM2: undefined }), /spacecraft.areaM2 is missing/],
  [withSpacecraft({ massKg: undefined }), /spacecraft.massKg is missing/],
  [withSpacecraft({ shape: panels, cd: 2 }), /spacecraft.cd cannot go with spacecraft.shape/],
  [withSpacecraft({ accommodation: 1 }), /spacecraft.shape is missing/],
  [withSpacecraft({ shape: panels, attitude: 'spinning' }), /spacecraft.attitude must be "tumbling"/],
  [
    withSpacecraft({ shape: { kind: 'panels', panels: [{ area: 1 }] } }),
    /shape.panels\[0\].area".* areaM2\?/,
  ],
  [withSpacecraft({ shape: { diameterM: 1 } }), /spacecraft.shape.kind is missing/],
  [{ ...least, atmosphere: { indices: { f10: 150 } } }, /atmosphere.indices.f10".* f107\?/],
  [{ ...least, epoch: undefined }, /epoch is missing/],
  [{ ...least, orbit: { kind: 'tle', lines: tleLines() } }, /epoch cannot go with a TLE/],
  [{ ...least, formatVersion: 2 }, /formatVersion is 2/],
  [{ ...least, maxDays: 1e9 }, /maxDays must be at most/],
  [state([6778, 0], [0, 7.7, 0]), /orbit.positionKm/],
];

const IMPOSSIBLE: [object, RegExp][] = [
  [withOrbit({ aKm: 400 }), /orbit.aKm of 400 km is below the ground/],
  [withOrbit({ e: 0.1 }), /orbit.aKm and orbit.e put the perigee/],
  [withOrbit({ aKm: 6_778_000 }), /orbit.aKm reaches.*metres/],
  [state([400, 0, 0], [0, 7.7, 0]), /orbit.positionKm of 400 km is below the ground/],
  [state([6778, 0, 0], [0, 12, 0]), /orbit.velocityKmS .* not bound/],
  [{ ...least, epoch: '2031-02-30' }, /epoch: "2031-02-30" is not a date/],
  [
    {
      orbit: { kind: 'tle', lines: tleLines().map((line) => line.replace('51.25', '51.26')) },
      spacecraft: least.spacecraft,
    },
    /orbit.lines.*checksum/,
  ],
];

describe('a scenario', () => {
  it('has a published schema equal to the code (rewrite it with scripts/write-schema.ts)', () => {
    expect(published).toEqual(scenarioJsonSchema());
  });

  it.each(VALID)('is accepted by the code and the schema (%#)', (scenario) => {
    expect(checkScenario(scenario)).toEqual(scenario);
    expect([satisfiesSchema(scenario), satisfiesSchema([scenario])]).toEqual([true, true]);
  });

  it.each(MALFORMED)('is refused by both, with the name of its field (%#)', (scenario, message) => {
    expect(() => checkScenario(scenario)).toThrow(message);
    expect(satisfiesSchema(scenario)).toBe(false);
  });

  it.each(IMPOSSIBLE)('is refused for an impossible orbit (%#)', (scenario, message) => {
    expect(() => checkScenario(scenario)).toThrow(message);
  });

  it('gives its orbit in SI', () => {
    const orbitOf = (scenario: object) => scenarioPhysics(checkScenario(scenario)).orbit;
    const { position, velocity } = toStateVector(orbitOf(withOrbit({ iDeg: 90, nodeDeg: 90 })));
    expect([...position, ...velocity]).toEqual(
      [0, 6_778_000, 0, 0, 0, 7668.6].map((value) => expect.closeTo(value, 1)),
    );
    expect(orbitOf(VALID[3])).toEqual(fromTle(tleLines().join('\n')));
    expect(orbitOf(VALID[4])).toMatchObject({ position: [6_778_000, 0, 0], velocity: [0, 5000, 5800] });
  });

  it('is a value or a typed error, whatever a field holds', () => {
    const pathsOf = (value: unknown): string[][] =>
      typeof value === 'object'
        ? [
            [],
            ...Object.entries(value!).flatMap(([key, inner]) => pathsOf(inner).map((path) => [key, ...path])),
          ]
        : [[]];
    const places = VALID.flatMap((scenario) => pathsOf(scenario).map((path) => ({ scenario, path })));
    const survives = fc.property(
      fc.constantFrom(...places),
      fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double()),
      ({ scenario, path }, value) => {
        const holder: Record<string, unknown> = { root: structuredClone(scenario) };
        const keys = ['root', ...path];
        keys.slice(0, -1).reduce((inner, key) => inner[key] as typeof holder, holder)[keys.at(-1)!] = value;
        try {
          return typeof checkScenario(holder.root) === 'object';
        } catch (error) {
          return (
            error instanceof InputError &&
            !/undefined|\[object/.test(error.message.replace('undefined number', ''))
          );
        }
      },
    );
    fc.assert(survives, { seed: 3, numRuns: 2000 });
  });
});

describe('readScenarios', () => {
  it('reads one or a list, also in UTF-16', async () => {
    expect(await readScenarios(Buffer.from(`\ufeff${JSON.stringify(least)}`, 'utf16le'))).toEqual(least);
    expect(await readScenarios(JSON.stringify(VALID))).toEqual(VALID);
  });

  it.each([
    [JSON.stringify([least, withOrbit({ e: -1 })]), /scenario 2: orbit.e/],
    ['{\n"epoch": 1,\n}', /line 3: This is not valid JSON/],
    ['', /not valid JSON/],
    ['[]', /from 1 to 100000 scenarios/],
    ['null', /A scenario must be an object/],
    ['['.repeat(5000) + ']'.repeat(5000), /nested deeper/],
  ])('refuses a bad file (%#)', (text, message) => expect(readScenarios(text)).rejects.toThrow(message));
});
