import type { Figure } from '@thermosphere/figures';
import type { Study } from '../study/study.js';

/** A figure with its words. */
export interface Drawing extends Omit<Figure, 'title'> {
  /** What to see in it. */
  readonly caption: string;
  /** What stands in or is left out. A figure with a note is `partial`. */
  readonly note?: string;
}

/** One numbered figure of the thesis: how to draw it, or why it cannot be drawn. */
export type Entry = { readonly number: string; readonly title: string } & (
  { readonly draw: (study: Study) => Drawing } | { readonly reason: string }
);

/** Joins the sentences that apply. */
export const sentences = (...all: readonly (string | false | undefined)[]): string =>
  all.filter(Boolean).join(' ');
