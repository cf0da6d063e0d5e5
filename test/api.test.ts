import { describe, expect, it } from 'vitest';
import { publicApi, typeErrors } from './support/public-api.js';

const api = publicApi();
const members = api.flatMap((entry) => entry.members);

describe('the public API', () => {
  // After a deliberate change, `npm test -- test/api --update` rewrites the report.
  it.each(api)('of thermosphere/$name is the one in api/', async ({ name, members }) => {
    const declarations = members.map(({ declaration }) => declaration).join('\n\n');
    await expect(`# thermosphere/${name}\n\n\`\`\`ts\n${declarations}\n\`\`\`\n`).toMatchFileSnapshot(
      `../api/${name}.md`,
    );
  });

  it('compiles without its internal fields, as do the first examples', () => {
    expect(typeErrors()).toEqual([]);
  });

  it('has a doc comment on every export', () => {
    expect(members.filter(({ documented }) => !documented).map(({ name }) => name)).toEqual([]);
  });

  it('uses no name twice, since the root entry point gathers the packages', () => {
    const names = members.map(({ name }) => name);
    expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
  });

  it('exports every type that it mentions', () => {
    const exported = new Set(members.map(({ symbol }) => symbol));
    const hidden = members.flatMap(({ name, mentions }) =>
      mentions.filter((symbol) => !exported.has(symbol)).map((symbol) => `${symbol.name} in ${name}`),
    );
    expect(hidden).toEqual([]);
  });
});
