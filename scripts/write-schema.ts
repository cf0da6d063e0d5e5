// Rewrites the published schema from the code: npx tsx scripts/write-schema.ts
import { writeFileSync } from 'node:fs';
import { scenarioJsonSchema } from '../packages/orbit/src/scenario/schema.js';

writeFileSync(
  new URL('../schemas/scenario.schema.json', import.meta.url),
  `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`,
);
