import type { SingleBar } from 'cli-progress';
import { createRequire } from 'node:module';
import type { Writable } from 'node:stream';

/** How far a long job has come. It may be updated from a loop that never yields. */
export interface Progress {
  update(done: number): void;
  stop(): void;
}

const LOG_INTERVAL_MS = 10_000;

/** A log gets a line now and then, where a terminal gets a bar. */
function loggedProgress(label: string, total: number, stream: Writable): Progress {
  stream.write(`${label}…\n`);
  let logged = Date.now();
  return {
    update(done) {
      if (Date.now() - logged < LOG_INTERVAL_MS) return;
      logged = Date.now();
      stream.write(`${label}: ${done} of ${total}\n`);
    },
    stop() {},
  };
}

export function startProgress(
  label: string,
  total: number,
  stream: Writable & { isTTY?: boolean },
): Progress {
  if (!stream.isTTY) return loggedProgress(label, total, stream);
  const { SingleBar: Bar } = createRequire(import.meta.url)('cli-progress') as {
    SingleBar: typeof SingleBar;
  };
  const format = `{bar} {value}/{total}  {eta_formatted} left  ${label}`;
  // Wrapping stays on, since Ctrl-C would leave it off.
  const look = { format, barsize: 20, barCompleteChar: '█', barIncompleteChar: '░', linewrap: true };
  const bar = new Bar({ ...look, stream, clearOnComplete: true, etaBuffer: 200 });
  bar.start(total, 0);
  return { update: (done) => bar.update(done), stop: () => bar.stop() };
}
