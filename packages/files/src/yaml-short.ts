import type { CST, ParsedNode } from 'yaml';
import { checkDepth } from './data-node.ts';
import { lineCounter } from './line-counter.ts';
import { END, notYaml, secondDocument, type YamlDocument, type YamlEvent } from './yaml-events.ts';
import type { Yaml } from './yaml-package.ts';

/** Reads with the yaml package, which forgives the most and explains faults best, but needs a kilobyte for a node. */
export function readShortYaml({ yaml }: Yaml, text: string, file: string): YamlDocument {
  /** The syntax tree, up to its first stray token. */
  function* tokens(): Generator<CST.Token> {
    const place = { file, line: 1 };
    const parser = new yaml.Parser(() => place.line++);
    for (const lexeme of new yaml.Lexer().lex(text)) {
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === 'error') return;
      }
      // The stack also holds the document and the scalar at hand.
      checkDepth(parser.stack.length - 2, place);
    }
    yield* parser.end();
  }

  const lineAt = lineCounter(text);
  const events: YamlEvent[] = [];
  function list(node: ParsedNode | null): void {
    const add = (kind: YamlEvent['kind'], content = '') =>
      events.push({ kind, line: lineAt(node?.range[0] ?? 0), text: content, tag: node?.tag, anchor: node?.anchor });
    if (node === null) add('absent');
    else if (yaml.isAlias(node)) add('alias', node.source);
    else if (yaml.isScalar(node)) add(node.type === 'PLAIN' ? 'plain' : 'quoted', node.source);
    else {
      add(yaml.isMap(node) ? (node.flow ? 'flowMap' : 'map') : 'list');
      const children = yaml.isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : node.items;
      for (const child of children) list(child);
      events.push(END);
    }
  }

  // The package's own search for repeated keys takes quadratic time.
  const composer = new yaml.Composer({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false, merge: false });
  const [document, ...others] = composer.compose(tokens(), true, text.length);
  const [error] = document!.errors;
  if (error) throw notYaml(text, file, error.pos[0], error.message);
  const second = others.find(({ contents }) => !yaml.isScalar(contents) || contents.value !== '');
  if (second) throw secondDocument(text, file, second.range[0]);
  const root = document!.contents;
  const keys = yaml.isMap(root) ? root.items.map(({ key }) => (yaml.isScalar(key) ? String(key.value) : '')) : [];
  list(root);
  let at = 0;
  return { keys, next: () => events[at++]! };
}
