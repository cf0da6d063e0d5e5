import { InputError, ThermosphereError } from '@thermosphere/units';

/** A result or a failure, in a form that crosses between threads. An error's class does not. */
export type Outcome<Result> =
  | { readonly result: Result }
  | { readonly message: string; readonly stack?: string; readonly cause: 'input' | 'known' | 'fault' };

export function failureOf(error: unknown): Outcome<never> {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  return {
    message,
    stack,
    cause: error instanceof InputError ? 'input' : error instanceof ThermosphereError ? 'known' : 'fault',
  };
}

export function outcomeOf<Result>(work: () => Result): Outcome<Result> {
  try {
    return { result: work() };
  } catch (error) {
    return failureOf(error);
  }
}

/** Returns the result, or throws the failure as the error that it was. */
export function resultOf<Result>(outcome: Outcome<Result>): Result {
  if ('result' in outcome) return outcome.result;
  const Kind = { input: InputError, known: ThermosphereError, fault: Error }[outcome.cause];
  throw Object.assign(new Kind(outcome.message), { stack: outcome.stack });
}
