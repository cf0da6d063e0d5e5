// The column against the thesis's two cases, and each spectrum model against NRLMSISE-00.
import { globalMeanDensity, nrlmsise00 } from '@thermosphere/atmosphere';
import { spectrumModels } from '@thermosphere/euv-flux';
import { constantIndices } from '@thermosphere/space-weather';
import {
  columnAir,
  heatBudget,
  solarMaximum,
  solarMinimum,
  solveColumn,
  thermo1d,
  type ColumnPhysics,
} from '@thermosphere/thermo1d';
import { degrees, km, utc } from '@thermosphere/units';
import { percent, printHeader, printRow } from '../markdown.js';

function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  printHeader(...header);
  for (const row of rows) printRow(...row);
  console.log();
}

const VARIANTS: Record<string, ColumnPhysics> = {
  'Conservative conduction, factor 0.60 (default)': {},
  "The thesis's conduction, factor 0.76": { conduction: 'thesis' },
  "The thesis's conduction, no factor": { conduction: 'thesis', heatingFactor: 1 },
  'Default, on a grid of 0.25 km': { grid: { spacing: km(0.25) } },
  'Default, with CO2 doubled': { abundance: { CO2: 2 } },
};

printTable(
  ['Column', 'Minimum (K)', 'Maximum (K)', 'Density ratio at 500 km', 'Heat unaccounted for'],
  [
    ['Printed', '747', '1358', '35', ''],
    ...Object.entries(VARIANTS).map(([name, physics]) => {
      const columns = [solarMinimum, solarMaximum].map((conditions) =>
        solveColumn({ ...conditions, ...physics }),
      );
      const [thin, dense] = columns.map((column) => columnAir(column, km(500)).density);
      return [
        name,
        ...columns.map((column) => column.exosphericTemperature.toFixed(1)),
        (dense / thin).toFixed(1),
        columns.map((column) => percent(heatBudget(column).imbalance, 2)).join(', '),
      ];
    }),
  ],
);

const FLUXES = [70, 150, 230];
// In mid-May NRLMSISE-00's semiannual variation is near its mean.
const point = { time: utc('2010-05-15'), latitude: degrees(0), longitude: degrees(0), altitude: km(400) };

console.log("Density at 400 km over NRLMSISE-00's global mean, at Ap 12, with each boundary:\n");
printTable(
  ['Spectrum', ...FLUXES.map((f107) => `F10.7 ${f107}: activity, nrlmsise00`)],
  spectrumModels.map((spectrum) => [
    spectrum.name,
    ...FLUXES.map((f107) => {
      const weather = constantIndices({ f107, ap: 12 });
      const reference = globalMeanDensity(nrlmsise00(weather), point);
      return (['activity', 'nrlmsise00'] as const)
        .map((boundary) =>
          (thermo1d(weather, { spectrumModel: spectrum, boundary }).density(point) / reference).toFixed(2),
        )
        .join(', ');
    }),
  ]),
);
