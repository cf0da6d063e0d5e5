import { utc } from '@thermosphere/units';
import { describe, expect, it } from 'vitest';
import { figureCsv, plot, toPlotly } from '../src/index.js';

const axes = { title: 'Decay', x: { label: 'Day' }, y: { label: 'Height', unit: 'km' } };

describe("a figure's CSV", () => {
  it('gives shared x values once, and gaps as empty cells', () => {
    const curves = [
      { name: 'a', x: [1, 2], y: [10, null] },
      { name: 'b', x: [5], y: [50] },
      { name: '=c', x: [1, 2], y: [NaN, 0.1] },
    ];
    expect(figureCsv(plot({ ...axes, curves })).split('\n')).toEqual([
      "Day,a: Height (km),'=c: Height (km),Day,b: Height (km)",
      '1,10,,5,50',
      '2,,0.1,,',
      '',
    ]);
  });

  it('lists a field point by point, with times in ISO 8601', () => {
    const field = {
      x: [utc('2003-11-20')],
      y: [300, 400],
      z: [[7], [8]],
      colourScale: { label: 'T', unit: 'K' },
    };
    expect(figureCsv(plot({ ...axes, x: { label: 'Time', scale: 'time' }, field }))).toBe(
      'Time,Height (km),T (K)\n2003-11-20T00:00:00Z,300,7\n2003-11-20T00:00:00Z,400,8\n',
    );
  });
});

describe('toPlotly', () => {
  it.each([
    [{ x: [1, 2], y: [1] }, 'has 1 values for 2 places'],
    [{ x: [1], y: [Infinity] }, 'infinite'],
    [{ x: [1], y: [null] }, 'nothing to draw'],
    [{ x: [1], y: [1], onRight: true }, 'needs a rightY'],
  ])('refuses %j', (curve, message) => {
    expect(() => toPlotly(plot({ ...axes, curves: [{ name: 'a', ...curve }] }))).toThrow(message);
  });

  it('centres a diverging scale on zero, with or without a range', () => {
    const scaleOf = (range?: [number, number]) => {
      const field = {
        x: [1, 2],
        y: [1],
        z: [[-10, 40]],
        colourScale: { label: 'Wind', range },
        diverging: true,
      };
      return toPlotly(plot({ ...axes, field })).layout.coloraxis;
    };
    expect(scaleOf()).toMatchObject({ cmid: 0, colorscale: expect.arrayContaining([[0.5, '#f7f7f7']]) });
    expect(scaleOf([-10, 40])).toMatchObject({ cmin: -40, cmax: 40 });
  });

  it('labels only whole decades on a long logarithmic axis', () => {
    const curves = [{ name: 'a', x: [1, 2], y: [1e-14, 1e-8] }];
    const { layout } = toPlotly(plot({ ...axes, y: { label: 'Density', scale: 'log' }, curves }));
    expect(layout.yaxis).toMatchObject({ type: 'log', dtick: 1 });
  });
});
