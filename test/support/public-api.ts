import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './paths.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries<string>(exports)
  .filter(([, file]) => file.endsWith('public.js'))
  .map(([name, file]) => ({ name: name.slice(2), file: join(ROOT, file.replace(/js$/, 'd.ts')) }));

/** How a function takes its options apart is no part of its promise. */
function withoutDestructuring(_hint: ts.EmitHint, node: ts.Node) {
  if (!ts.isParameter(node) || !ts.isObjectBindingPattern(node.name)) return node;
  return ts.factory.createParameterDeclaration(
    undefined,
    undefined,
    'options',
    node.questionToken,
    node.type,
  );
}

const program = ts.createProgram(
  [...entries.map(({ file }) => file), join(ROOT, 'test/support/first-examples.ts')],
  {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    types: ['node'],
  },
);
const isOurFile = ({ fileName }: ts.SourceFile) =>
  fileName.startsWith(ROOT.replaceAll('\\', '/')) && !fileName.slice(ROOT.length).includes('node_modules');

/** What the compiler finds wrong in the published declarations, and in the examples that use them. */
export function typeErrors() {
  const faults = program
    .getSourceFiles()
    .filter(isOurFile)
    .flatMap((file) => program.getSemanticDiagnostics(file));
  return faults.map(
    ({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}

/** Every export of the built package, by entry point, with its declaration and the types that it mentions. */
export function publicApi() {
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true }, { substituteNode: withoutDestructuring });
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (symbol) => isOurFile(symbol.declarations[0].getSourceFile());

  function mentionedIn(node, found = new Set<ts.Symbol>()) {
    const name =
      node.typeName ??
      node.qualifier ??
      node.exprName ??
      (ts.isExpressionWithTypeArguments(node) && node.expression);
    const symbol = name && original(checker.getSymbolAtLocation(name));
    if (symbol?.declarations && !(symbol.flags & ts.SymbolFlags.TypeParameter) && isOurs(symbol))
      found.add(symbol);
    node.forEachChild((child) => void mentionedIn(child, found));
    return found;
  }

  function describeExport(exported: ts.Symbol) {
    const symbol = original(exported);
    const nodes = symbol.declarations.map((node) =>
      ts.isVariableDeclaration(node) ? node.parent.parent : node,
    );
    const text = nodes
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join('\n');
    return {
      name: exported.name,
      symbol,
      declaration: text.replace(/^(export )?(declare )?/gm, ''),
      documented: symbol.getDocumentationComment(checker).length > 0,
      mentions: nodes.flatMap((node) => [...mentionedIn(node)]),
    };
  }

  return entries.map(({ name, file }) => {
    const members = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return { name, members: members.map(describeExport).sort((a, b) => a.name.localeCompare(b.name, 'en')) };
  });
}
