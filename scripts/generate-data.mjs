// Turns data/PACKAGE/NAME.{csv,json} into packages/PACKAGE/src/generated/NAME.ts, so that data/ stays the
// only copy of each table and the packages need no file system.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';

const root = fileURLToPath(new URL('..', import.meta.url));

/** A table becomes an object of columns. A column is numeric if all its filled cells are. */
function tableModule(text, file) {
  const { data, errors, meta } = Papa.parse(text, {
    header: true,
    delimiter: ',',
    comments: '#',
    skipEmptyLines: true,
  });
  if (errors.length > 0) throw new Error(`${file}, row ${errors[0].row + 1}: ${errors[0].message}`);
  const types = [];
  const columns = {};
  for (const name of meta.fields) {
    const cells = data.map((row) => row[name].trim());
    const numeric = cells.every((cell) => Number.isFinite(Number(cell)));
    columns[name] = cells.map((cell) => (cell === '' ? null : numeric ? Number(cell) : cell));
    const cellType = (numeric ? 'number' : 'string') + (cells.includes('') ? ' | null' : '');
    types.push(`readonly ${JSON.stringify(name)}: ReadonlyArray<${cellType}>`);
  }
  return `const table: { ${types.join('; ')} } = ${JSON.stringify(columns)};\nexport default table;\n`;
}

const jsonModule = (text) => `export default ${JSON.stringify(JSON.parse(text))};\n`;

for (const file of readdirSync(join(root, 'data'), { recursive: true })) {
  const { dir, name, ext } = parse(file);
  const toModule = { '.csv': tableModule, '.json': jsonModule }[ext];
  if (!toModule) continue;
  const [owner, ...folders] = dir.split(/[\\/]/);
  const target = join(root, 'packages', owner, 'src', 'generated', ...folders, `${name}.ts`);
  const source = join('data', file);
  const code = `// Generated from ${source}.\n${toModule(readFileSync(join(root, source), 'utf8'), source)}`;
  if (existsSync(target) && readFileSync(target, 'utf8') === code) continue;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, code);
}
