import { InputError } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holdsOrIsRefused } from '../../../test/support/random-inputs.js';
import { csvLine, decodeText, parseNumber, toCsv } from '../src/index.js';
import { LARGEST_TEXT } from '../src/text.js';

const SEEDED = { seed: 1988, numRuns: 300 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

describe('decodeText', () => {
  it('reads Windows-1252 where it differs from Latin-1', () => {
    expect(decodeText(Uint8Array.of(0x80, 0x93, 0x96, 0x9f, 0xb0, 0xb5))).toBe('€“–Ÿ°µ');
  });

  it('ends every line with LF', () => expect(decodeText('a\r\nb\rc\n')).toBe('a\nb\nc\n'));

  it('reads back any text from UTF-8, and from UTF-16 with its mark', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', size: 'large' }), (body) => {
        const text = `A${body}`;
        const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
        for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`), utf16(), utf16().swap16()]) {
          expect(decodeText(bytes)).toBe(text);
        }
      }),
      { ...SEEDED, numRuns: 50 },
    );
  });

  it('gives text or an InputError for any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => holdsOrIsRefused(() => typeof decodeText(bytes) === 'string')),
      SEEDED,
    );
  });

  it('refuses an archive, a file past the limit, and what is no content', () => {
    expect(() => decodeText(Uint8Array.of(0x1f, 0x8b, 8))).toThrow(/gzip/);
    expect(() => decodeText(new Uint8Array(LARGEST_TEXT + 1))).toThrow(/256 MB/);
    expect(() => decodeText(undefined as unknown as string)).toThrow(InputError);
  });
});

describe('parseNumber', () => {
  it.each([
    [' 1.0D-6 ', 1e-6],
    ['1d3', 1000],
    ['2.5Q+01', 25],
    ['0.1234-100', 1.234e-101],
    ['.59036E-3', 0.00059036],
    ['+7.', 7],
    ['\u22123', -3],
  ])('reads %j', (text, value) => expect(parseNumber(text)).toBe(value));

  it.each([
    '',
    ' ',
    '.',
    '-',
    '0x10',
    'Infinity',
    'NaN',
    '1e999',
    '1e',
    '5d',
    '1 200',
    '1,5',
    '2003-324',
    '4km',
    '1_000',
  ])('does not read %j', (text) => expect(parseNumber(text)).toBeUndefined());

  it('takes one decimal comma when asked, but no thousands separator', () => {
    const read = (text: string) => parseNumber(text, { decimalComma: true });
    expect(['1,5D2', '1.200,5', '1,200.5', '1,2,3'].map(read)).toEqual([
      150,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('reads back every number, also as Fortran writes it', () => {
    fc.assert(
      fc.property(finite, (value) => {
        expect(parseNumber(csvLine([value]))).toBe(value);
        expect(parseNumber(value.toExponential().replace('e', 'D'))).toBe(value);
      }),
      SEEDED,
    );
  });
});

describe('toCsv', () => {
  it('writes full precision, empty cells for gaps, and the quoting of RFC 4180', () => {
    const rows = [
      [0.1 + 0.2, 'a,"b"'],
      [NaN, null],
      [-1e-12, true],
    ];
    expect(toCsv(['x', 'y'], rows)).toBe('x,y\n0.30000000000000004,"a,""b"""\n,\n-1e-12,true\n');
  });

  it.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1+1', '\t1'])(
    'keeps %j as text in a spreadsheet',
    (text) => {
      expect(csvLine([text]).replaceAll('"', '')).toBe(`'${text}\n`);
    },
  );

  it('keeps a formula after a semicolon inside its cell, and leaves a negative number alone', () => {
    expect(csvLine(['a;=1+1', '-51.6'])).toBe('"a;=1+1",-51.6\n');
  });
});
