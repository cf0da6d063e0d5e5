import { distance } from 'fastest-levenshtein';
import { quote } from './checks.js';
import { InputError } from './errors.js';

const simplified = (name: string): string =>
  name
    .slice(0, 100)
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');

/** " Did you mean …?" for the known name nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const word = simplified(typed);
  let best = { name: '', edits: Math.max(2, word.length / 3) + 0.1 };
  for (const name of known) {
    const candidate = simplified(name);
    const isPart = word.length >= 3 && candidate.includes(word);
    const edits = Math.min(distance(word, candidate), isPart ? 1.5 : Infinity);
    if (edits < best.edits) best = { name, edits };
  }
  return best.name ? ` Did you mean ${best.name}?` : '';
}

/** Returns the known name that was typed, in any letter case; otherwise refuses it with a suggestion. */
export function requireOneOf<T extends string>(what: string, typed: string, known: readonly T[]): T {
  const text = String(typed);
  const match =
    known.find((name) => name === text) ?? known.find((name) => name.toLowerCase() === text.toLowerCase());
  if (match !== undefined) return match;
  throw new InputError(
    `Unknown ${what} ${quote(typed)}.${didYouMean(text, known)} The choices are ${known.join(', ')}.`,
  );
}
