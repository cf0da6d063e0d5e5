// A process of your own: the cooling that a doubling of carbon dioxide adds.
// It is slight, because the column starts at 120 km, above most of the gas.
//   npx tsx examples/process.ts
//   thermosphere column --case minimum --plugin examples/process.ts --plot column.html
import { carbonDioxideCooling, heatBudget, solarMinimum, solveColumn, standardProcesses } from 'thermosphere';
import type { Process } from 'thermosphere';

const doubledCarbonDioxide: Process = {
  name: 'doubled-carbon-dioxide',
  // W/m³, negative for cooling. The gas is optically thin, so as much again cools as much again.
  rate: (state, level) => carbonDioxideCooling.rate(state, level),
};

export const processes = [doubledCarbonDioxide];

// Run as a script, and not as a plugin, it shows its effect.
if (process.argv[1].endsWith('process.ts')) {
  const standard = solveColumn(solarMinimum);
  const doubled = solveColumn({ ...solarMinimum, processes: [...standardProcesses, doubledCarbonDioxide] });
  console.log(`standard: ${standard.exosphericTemperature.toFixed(1)} K`);
  console.log(`doubled: ${doubled.exosphericTemperature.toFixed(1)} K`);
  for (const [name, flux] of Object.entries(heatBudget(doubled).processes)) {
    console.log(`  ${name.padEnd(24)} ${(1000 * flux).toFixed(3).padStart(6)} mW/m²`);
  }
}
