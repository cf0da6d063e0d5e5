import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../../test/support/paths.js';

const PREAMBLE = `import * as u from './index.js';
declare function height(value: u.Metres): void; declare function angle(value: u.Radians): void; declare function flux(value: u.WattsPerSquareMetre): void;`;
const RIGHT = [
  'height(u.km(400))',
  'angle(u.degrees(51.6))',
  'flux(u.ergFlux(2))',
  'u.after(u.utc("2003-11-20"), u.days(1))',
];
const WRONG = [
  'height(400)',
  'height(u.inKm(u.km(400)))',
  'height(u.kg(400))',
  'angle(51.6)',
  'angle(u.inDegrees(u.radians(1)))',
  'flux(u.inErgFlux(u.ergFlux(2)))',
  'flux(u.photonsPerSquareCm(2))',
  'u.after(u.days(1), u.utc("2003-11-20"))',
];

/** Compiles the statements, one to a line, and gives each error with its statement. */
function compileErrors(statements: string[]) {
  const file = join(ROOT, 'packages/units/src/probe.ts').replaceAll('\\', '/');
  const text = [PREAMBLE, ...statements].join('\n');
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    skipLibCheck: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  return program
    .getSemanticDiagnostics(source)
    .map(({ start, code }) => [text.split('\n')[source.getLineAndCharacterOfPosition(start).line], code]);
}

describe('the compiler', () => {
  it('rejects each wrong unit, and no right one', () => {
    const ARGUMENT_NOT_ASSIGNABLE = 2345;
    expect(compileErrors([...RIGHT, ...WRONG])).toEqual(WRONG.map((line) => [line, ARGUMENT_NOT_ASSIGNABLE]));
  });
});
