import { ThermosphereError } from '@thermosphere/units';
import { copyNotebooks, linkTypes } from './folder.js';
import { findJupyter } from './jupyter.js';
import { findTslab, registerKernel } from './kernel.js';

export interface PreparedNotebooks {
  readonly notebooks: readonly { readonly path: string; readonly isNew: boolean }[];
  readonly kernel: { readonly path: string; readonly isUsersOwn: boolean };
}

export const INSTALL_JUPYTER = [
  'To open them in a browser, install Jupyter with one of these, and run this command again:',
  '  pipx install jupyterlab',
  '  conda install -c conda-forge jupyterlab',
  '  sudo apt install jupyter-notebook',
  'VS Code needs only its Jupyter extension: open a notebook, and select the Jupyter kernel "TypeScript".',
];

/** Puts the notebooks in a folder, lets them import the library, and registers their kernel. */
export function prepareNotebooks(folder: string): PreparedNotebooks {
  // tslab loads the library through require().
  if (!process.features.require_module) {
    throw new ThermosphereError(
      `The notebooks need Node 20.19, 22.12 or later, and this is ${process.versions.node}. Install a newer Node.`,
    );
  }
  const tslab = findTslab(folder);
  if (!tslab) {
    const lines = [
      'The notebooks need tslab, the TypeScript kernel for Jupyter. Install it, and run this command again:',
      '  npm install --save-dev tslab@1.0.22',
      ...(findJupyter() ? [] : INSTALL_JUPYTER),
    ];
    throw new ThermosphereError(lines.join('\n'));
  }
  const notebooks = copyNotebooks(folder);
  linkTypes(folder, tslab);
  return { notebooks, kernel: registerKernel(tslab) };
}
