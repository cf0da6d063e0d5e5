// Runs one script of bench/accuracy/, each of which prints a table of docs/validation.md.
import { readdirSync } from 'node:fs';

const names = readdirSync(new URL('accuracy', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));
const [name] = process.argv.splice(2, 1);
if (names.includes(name)) {
  await import(`./accuracy/${name}.js`);
} else {
  console.error(`Usage: npm run accuracy NAME, where NAME is one of ${names.join(', ')}.`);
  process.exitCode = 2;
}
