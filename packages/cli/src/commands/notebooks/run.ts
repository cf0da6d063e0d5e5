import { findJupyter, INSTALL_JUPYTER, prepareNotebooks, runJupyter } from '@thermosphere/node';
import type { Run } from '../../command.js';

export const run: Run = async (flags, output) => {
  const folder = flags.text('folder') ?? 'notebooks';
  const { notebooks, kernel } = prepareNotebooks(folder);
  const rows = notebooks.map(({ path, isNew }) => [path, isNew ? 'copied' : 'kept']);
  await output.result({
    json: output.document({
      notebooks: rows.map(([path, status]) => ({ path, status })),
      kernel: kernel.path,
    }),
    table: { columns: ['notebook', 'status'], rows },
  });
  output.note(
    kernel.isUsersOwn
      ? `They use your own tslab kernel, ${kernel.path}`
      : `Registered their kernel, "TypeScript", in ${kernel.path}`,
  );
  if (flags.has('setup-only')) return;
  const jupyter = findJupyter();
  if (!jupyter) return output.note(...INSTALL_JUPYTER);
  output.note(`Starting ${jupyter}. Ctrl-C stops it.`);
  await runJupyter(jupyter, folder);
};
