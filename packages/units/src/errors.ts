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

/** Runs an action, and puts a place such as "orbit.tle, line 3" before any complaint about its input. */
export function inContext<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}
