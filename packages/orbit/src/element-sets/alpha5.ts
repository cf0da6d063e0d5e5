/** The letters that stand for 10 to 33. I and O are left out, since they look like digits. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/** A catalogue number from its digits, or from the Alpha-5 form, in which A0001 is 100001. */
export function parseCatalogueNumber(text: string): number | undefined {
  if (/^ *\d+$/.test(text)) return Number(text);
  const letter = /^[A-Z]\d{4}$/.test(text) ? LETTERS.indexOf(text[0]) : -1;
  return letter < 0 ? undefined : (letter + 10) * 10_000 + Number(text.slice(1));
}
