import { ThermosphereError } from '@thermosphere/units';
import { setTimeout as pause } from 'node:timers/promises';

export interface DownloadOptions {
  /** How long the server may stay silent, in seconds. */
  readonly timeoutSeconds: number;
  /** How often a failure that may pass is tried again. */
  readonly retries: number;
  onProgress?(bytes: number, total: number | undefined): void;
}

const LARGEST_DOWNLOAD = 64 * 2 ** 20;
/** A server that trickles is given up on after this many time-outs in all. */
const TIMEOUTS_IN_ALL = 30;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 8000;

class DownloadError extends ThermosphereError {
  constructor(
    message: string,
    readonly mayPass: boolean,
  ) {
    super(message);
  }
}

function explain(error: unknown): DownloadError {
  if (error instanceof DownloadError) return error;
  const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  return new DownloadError(`The connection failed (${cause?.code ?? cause?.message ?? message}).`, true);
}

async function attempt(url: string, { timeoutSeconds, onProgress }: DownloadOptions): Promise<Uint8Array> {
  const controller = new AbortController();
  const giveUpAfter = (seconds: number, reason: string): NodeJS.Timeout =>
    setTimeout(
      () => controller.abort(new DownloadError(`${reason} ${seconds} s. --timeout allows longer.`, true)),
      1000 * seconds,
    );
  const silence = giveUpAfter(timeoutSeconds, 'The server sent nothing for');
  const overall = giveUpAfter(TIMEOUTS_IN_ALL * timeoutSeconds, 'The download took more than');
  try {
    const response = await fetch(url, {
      signal: controller.signal,
      headers: { 'user-agent': 'thermosphere' },
    });
    const { ok, status, headers, body } = response;
    if (!ok)
      throw new DownloadError(
        `The server answered HTTP ${status}.`,
        status >= 500 || status === 429 || status === 408,
      );
    const total = headers.has('content-encoding')
      ? undefined
      : Number(headers.get('content-length')) || undefined;
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body ?? []) {
      silence.refresh();
      size += chunk.length;
      if (Math.max(size, total ?? 0) > LARGEST_DOWNLOAD)
        throw new DownloadError('The file is over the limit of 64 MB.', false);
      chunks.push(chunk);
      onProgress?.(size, total);
    }
    if (total && size < total)
      throw new DownloadError(`The download stopped after ${size} of ${total} bytes.`, true);
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(silence);
    clearTimeout(overall);
    controller.abort();
  }
}

/** The whole content of an address. Throws a `ThermosphereError` that says why not. */
export async function download(url: string, options: DownloadOptions): Promise<Uint8Array> {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt(url, options);
    } catch (error) {
      const failure = explain(error);
      if (!failure.mayPass || tries >= options.retries) throw failure;
      await pause(Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** tries));
    }
  }
}
