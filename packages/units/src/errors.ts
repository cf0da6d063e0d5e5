/** The base of every error that this library throws on purpose. Its message is written for a user. */
export class ThermosphereError extends Error {
  override name = 'ThermosphereError';
}

/** An argument, file or field is wrong. The message names it, and the cure. */
export class InputError extends ThermosphereError {
  override name = 'InputError';
}

/** A model was asked for a place or for conditions outside the range in which it holds. */
export class OutOfRangeError extends InputError {
  override name = 'OutOfRangeError';
}

/** No source of data covers a date. The message names the span that is covered. */
export class CoverageError extends InputError {
  override name = 'CoverageError';
}

/** An iteration reached its bound without converging. */
export class ConvergenceError extends ThermosphereError {
  override name = 'ConvergenceError';
}

/** Puts a place such as "orbit.tle, line 3" before a complaint about input. Any other error is returned as it is. */
export function placed(error: unknown, place: string): unknown {
  if (error instanceof InputError) error.message = `${place}: ${error.message}`;
  return error;
}

/** Runs an action, and puts its place, if it has one, before any complaint about its input. */
export function inContext<T>(place: string | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw place ? placed(error, place) : error;
  }
}
