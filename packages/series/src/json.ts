import { InputError } from '@thermosphere/units';

const DEEPEST_JSON = 32;

function checkNesting(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > DEEPEST_JSON)
    throw new InputError(`This JSON is nested deeper than the limit of ${DEEPEST_JSON}.`);
  for (const inner of Object.values(value)) checkNesting(inner, depth + 1);
}

/** Reads JSON of bounded depth, and names the line of a fault where the engine tells its position. */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message);
    const place = position ? `line ${text.slice(0, +position[1]).split('\n').length}: ` : '';
    const fault = message.replace(/ in JSON at position.*| is not valid JSON$/s, '').replace(/\s+/g, ' ');
    throw new InputError(`${place}This is not valid JSON. ${fault}.`);
  }
  checkNesting(value, 1);
  return value;
}
