import { ThermosphereError } from '@thermosphere/units';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findProgram } from './programs.js';

/** JupyterLab, or else the classic notebook. */
export const findJupyter = (): string | undefined =>
  findProgram('jupyter-lab') ?? findProgram('jupyter-notebook');

/** Runs Jupyter on a folder until the user stops it. */
export async function runJupyter(program: string, folder: string): Promise<void> {
  const jupyter = spawn(program, [], { cwd: folder, stdio: ['inherit', 2, 2] });
  // The terminal sends Ctrl-C to Jupyter too, which asks whether to stop: wait for the answer.
  const wait = (): void => {};
  const stop = (): void => void jupyter.kill();
  process.on('SIGINT', wait).on('SIGTERM', stop);
  try {
    const [status] = await once(jupyter, 'exit').catch((error: Error) => {
      throw new ThermosphereError(`Cannot start ${program}: ${error.message}. Install Jupyter again.`);
    });
    if (status)
      throw new ThermosphereError(`${program} stopped with status ${status}: see its message above.`);
  } finally {
    process.off('SIGINT', wait).off('SIGTERM', stop);
  }
}
