import { inContext, InputError, quote } from '@thermosphere/units';
import { isGap, type Figure, type Panel } from './figure.js';

function checkValues(name: string, values: ArrayLike<unknown>, length: number): void {
  if (values.length !== length) {
    throw new InputError(
      `${quote(name)} has ${values.length} values for ${length} places. Give one for each.`,
    );
  }
  const list = Array.from(values);
  if (list.some((value) => value === Infinity || value === -Infinity)) {
    throw new InputError(`${quote(name)} holds an infinite value. Use null for a gap.`);
  }
}

function checkPanel({ curves = [], bands = [], field, rightY }: Panel): void {
  for (const { name, x, y, onRight } of curves) {
    checkValues(name, y, x.length);
    checkValues(name, x, x.length);
    if (onRight && !rightY)
      throw new InputError(`${quote(name)} is onRight, so its panel needs a rightY axis.`);
  }
  for (const { name, x, low, high } of bands) {
    for (const edge of [low, high]) checkValues(name, edge, x.length);
  }
  if (field) {
    checkValues(field.colourScale.label, field.z, field.y.length);
    for (const row of field.z) checkValues(field.colourScale.label, row, field.x.length);
  }
  const drawn = [...curves.map(({ y }) => y), ...bands.map(({ low }) => low), ...(field?.z ?? [])];
  if (drawn.every((values) => Array.from(values).every(isGap))) {
    throw new InputError('A panel has nothing to draw. Give it a curve, a band or a field with values.');
  }
}

/** Refuses a figure that would come out empty or misaligned. */
export function checkFigure(figure: Figure): void {
  if (!Array.isArray(figure?.panels) || figure.panels.length === 0) {
    throw new InputError(
      'This is not a figure: it has no panels. Make one with plot({ title, x, y, curves }).',
    );
  }
  inContext(`Figure ${quote(figure.title)}`, () => figure.panels.forEach(checkPanel));
}
