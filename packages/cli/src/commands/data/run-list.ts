import { dataFolder, listRecords } from '@thermosphere/node';
import { isoDate, type Instant } from '@thermosphere/units';
import type { Run } from '../../command.js';
import { counted } from '../../output/text-table.js';

export const run: Run = async (flags, output) => {
  const paths = flags.all('data');
  const places = paths.length > 0 ? paths : [dataFolder()];
  const { records, unrecognised, warnings } = await listRecords(paths, flags.dateOrder);
  const files = records.map(({ coverage, ...file }) => ({
    ...file,
    coverage: coverage.map(({ kind, from, to, indices }) => ({
      kind,
      from: isoDate(from),
      to: isoDate((to - 1) as Instant),
      indices,
    })),
  }));
  const rows = files.flatMap(({ name, format, coverage }) =>
    coverage.length === 0
      ? [[name, format, null, null, null, null]]
      : coverage.map(({ kind, from, to, indices }) => [name, format, kind, from, to, indices.join(', ')]),
  );
  const table = { columns: ['file', 'format', 'kind', 'from', 'to', 'indices'], rows };
  output.warn(...warnings);
  await output.result({
    json: output.document({ paths: places, files, unrecognised }),
    table,
    forPeople: rows.length > 0 ? [table] : [],
  });
  const others =
    unrecognised.length > 0
      ? ` ${unrecognised.length} other file(s) hold no space weather or coefficients.`
      : '';
  output.note(
    files.length > 0
      ? `${counted(files.length, 'record')} in ${places.join(', ')}.${others}`
      : `There are no records in ${places.join(', ')}.${others} \`thermosphere data fetch\` downloads the public ones.`,
  );
};
