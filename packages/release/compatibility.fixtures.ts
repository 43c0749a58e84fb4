// Compiles a release's declarations beside the build's. Each export is declared again under a second name, in which
// other exports mean today's and unexported names mean the release's, so a change is reported once, where it was made.
import path from 'node:path';
import ts from 'typescript';
import { typesOf } from './api-report.fixtures.ts';
import { ROOT } from './consumer.fixtures.ts';

const FILE = path.join(ROOT, 'released.ts');
const OPTIONS = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] };
const DEEPEST_MEMBER = 4;

/** Each export whose type `is wider` or `is narrower` than in the release, or that `has lost` a member. */
export function incompatibilities(released, today) {
  const { program, file } = compile(sourceOf(released, today));
  const checker = program.getTypeChecker();
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
    const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(error.start).line];
    return { problem: line.split('// ')[1] ?? line, cause: ts.flattenDiagnosticMessageText(error.messageText, '\n') };
  });
  const losses = file.statements
    .filter((node) => node.body && ts.isFunctionDeclaration(node))
    .flatMap(({ name, body }) => {
      const [before, now] = body.statements[0].declarationList.declarations.map((it) => checker.getTypeAtLocation(it));
      const lost = lostMembers(checker, [before], [now], DEEPEST_MEMBER);
      return lost.map((member) => ({ problem: `${name.text.split('$')[0]} has lost ${member}` }));
    });
  return [...errors, ...losses];
}

function sourceOf(released, today) {
  const entryOf = entriesByName(released.exports);
  const nodes = ts
    .createSourceFile(FILE, released.declarations.join('\n'), OPTIONS.target, true)
    .statements.filter((node) => !ts.isModuleDeclaration(node));
  const isExported = (node) => entryOf.has(nameOf(node));
  const unexported = new Map(nodes.filter((node) => !isExported(node)).map((node) => [nameOf(node), node]));
  const imports = [...new Map([...entriesByName(today.exports), ...entryOf])]
    .filter(([name]) => !unexported.has(name))
    .map(([name, entry]) => `import { ${name} } from ${JSON.stringify(typesOf(entry).replace(/d\.ts$/, 'js'))};`);
  const changed = nodes.filter(isExported).filter((node) => hasChanged(node, today, unexported));
  return [
    "import type * as FastCheck from 'fast-check';",
    "import type { Draft } from 'immer';",
    ...imports,
    ...Array.from(unexported.values(), (node) => node.getText()),
    ...changed.map(comparisonOf),
  ]
    .join('\n')
    .replace(/^ +#private;$/gm, '');
}

const entriesByName = (exports) => new Map(exports.flatMap(([entry, ...names]) => names.map((name) => [name, entry])));

/** Whether its text differs, or that of an unexported declaration on which it rests. */
function hasChanged(declaration, today, unexported) {
  const reached = new Set([declaration]);
  for (const node of reached) {
    if (!isKept(node.getText(), today)) return true;
    for (const word of node.getText().match(/\w+/g)) if (unexported.has(word)) reached.add(unexported.get(word));
  }
  return false;
}

/** Whether today's API has this text, but for new optional members. */
function isKept(text, { declarations }) {
  const lines = text.split('\n');
  const isAdded = (line) => !lines.includes(line) && /^ {4}readonly \w+\?: .*;$/.test(line);
  const withoutAdded = (other) => other.split('\n').filter((line) => !isAdded(line));
  return declarations.some((other) => other.startsWith(lines[0]) && withoutAdded(other).join('\n') === text);
}

const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;

/** Users can make values of an interface or an alias, so those are compared both ways. Each overload stands alone. */
function comparisonOf(node, index) {
  const name = nameOf(node);
  const copy = `${name}$${index}`;
  const list = (items) => (items?.length ? `<${items.join(', ')}>` : '');
  const parameters = list(
    node.typeParameters?.map((it) =>
      it
        .getText()
        .replace(/^(in |out )+/, '')
        .replace(/\s+/g, ' '),
    ),
  );
  const given = list(node.typeParameters?.map((it) => it.name.text));
  const prefix = ts.isFunctionDeclaration(node) || ts.isVariableStatement(node) ? 'typeof ' : '';
  const [before, now] = [copy, name].map((it) => prefix + it + given);
  const isMadeByUsers = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  return `${node.getText().replace(new RegExp(`\\b${name}\\b`), () => copy)}
    function ${copy}$check${parameters}() {
      let before!: ${before}, now!: ${now};
      const read: ${before} = now; // ${name} is wider
      ${isMadeByUsers ? `const made: ${now} = before; // ${name} is narrower` : ''}
    }`;
}

function compile(source) {
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (name) => (name === FILE ? source : readFile(name));
  const program = ts.createProgram([FILE], OPTIONS, host);
  return { program, file: program.getSourceFile(FILE) };
}

/** The compiler lets an optional member vanish unnoticed, so members are also sought by name. */
function lostMembers(checker, before, now, depth) {
  const changed = before.filter((type) => !now.includes(type));
  if (depth === 0 || changed.length === 0 || now.some(isOpen)) return [];
  const kept = membersOf(checker, now);
  return [...membersOf(checker, changed)].flatMap(([name, types]) =>
    kept.has(name) ? lostMembers(checker, types, kept.get(name), depth - 1).map((it) => `${name}.${it}`) : [name],
  );
}

/** A type such as `unknown` or `NoInfer<T>`, whose members cannot be listed. */
const isOpen = (type) =>
  type.isUnion() ? type.types.some(isOpen) : type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable);

/** The types of properties by name, and of parameters by position, through unions and lists. */
function membersOf(checker, types, members = new Map()) {
  const add = (name, type) => members.set(name, [...(members.get(name) ?? []), type]);
  for (const type of types) {
    if (type.isUnion()) membersOf(checker, type.types, members);
    else if (checker.isArrayType(type)) add('[]', checker.getTypeArguments(type)[0]);
    else if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) {
      for (const property of type.getProperties()) add(property.name, checker.getTypeOfSymbol(property));
      for (const { parameters } of type.getCallSignatures()) {
        for (const [at, parameter] of parameters.entries()) add(`(${at})`, checker.getTypeOfSymbol(parameter));
      }
    }
  }
  return members;
}
