import { execFileSync } from 'node:child_process';
import path from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS, ROOT } from './consumer.fixtures.ts';

const DIST = path.join(ROOT, 'dist');
export const typesOf = (entry) => path.join(DIST, `${entry.split('/').slice(1).at(-1) ?? 'index'}.d.ts`);
const program = ts.createProgram(ENTRY_POINTS.map(typesOf), { module: ts.ModuleKind.NodeNext, types: [] });
export const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

export function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)));
  return checker
    .getExportsOfModule(module)
    .map((alias) => ({ name: alias.name, symbol: checker.getAliasedSymbol(alias) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Every declaration in the build, since those that are not exported still shape the ones that are. */
function declarations() {
  const isDeclaration = (node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node);
  const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;
  return program
    .getSourceFiles()
    .filter((file) => file.fileName.startsWith(DIST))
    .flatMap((file) => file.statements.filter(isDeclaration).map((node) => ({ node, file })))
    .map(({ node, file }) => [nameOf(node), printer.printNode(ts.EmitHint.Unspecified, node, file)].join('\0'))
    .map((text) => text.replace(/\$\d+\b/g, ''))
    .sort()
    .map((text) => text.split('\0')[1]);
}

function commandFlags() {
  const help = (...args) => execFileSync('node', [path.join(DIST, 'cli.js'), ...args, '--help'], { encoding: 'utf8' });
  const commands = [
    ...help()
      .split('Commands:')[1]
      .matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name);
  return commands.map((name) =>
    help(name)
      .match(/^Usage: .*|^ {2}--[\w-]+( [<[]\S+)?/gm)
      .join('\n'),
  );
}

/** The build's exports, the flags of its commands and its declarations, as text. */
export function apiReport() {
  const names = ENTRY_POINTS.map((entry) => [entry, ...exportsOf(entry).map(({ name }) => name)].join('\n  '));
  const sections = { Exports: names, Commands: commandFlags(), Declarations: declarations() };
  return Object.entries(sections)
    .map(([title, parts]) => `# ${title}\n\n${parts.join('\n\n')}\n`)
    .join('\n');
}

/** The paragraphs of each section of a report. */
export function readReport(text) {
  const [exports, commands, declarations] = text
    .split(/^# \w+\n/m)
    .slice(1)
    .map((section) => section.trim().split('\n\n'));
  const lines = (paragraph) => paragraph.split(/\n +/);
  return { exports: exports.map(lines), commands: commands.map(lines), declarations };
}
