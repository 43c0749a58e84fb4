import path from 'node:path';
import type { MarkdownEnv, MarkdownOptions, MarkdownRenderer } from 'vitepress';
import { linkPath } from './folders.ts';
import { pageFor } from './linked-files.ts';

/** Reads a page as a repository's viewer does: the same anchors, and no text taken for Vue, attributes or emoji. */
export const plainMarkdown: MarkdownOptions = {
  linkify: false,
  attrs: { disable: true },
  anchor: {
    slugify: (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-'),
  },
  config(md) {
    md.disable('emoji');
    allowInReference(md);
    const render = md.renderer.render.bind(md.renderer);
    md.renderer.render = (...given) => render(...given).replaceAll('{{', '{&#123;');
    linkToPages(md);
  },
};

/** TypeDoc numbers its anchors in a way of its own, and writes them as HTML or as `{#anchor}` after a heading. */
function allowInReference(md: MarkdownRenderer): void {
  const isReference = ({ relativePath }: Partial<MarkdownEnv>) => relativePath?.startsWith('api/') ?? false;
  md.core.ruler.before('block', 'html', ({ env }) => void md.set({ html: isReference(env) }));
  md.core.ruler.after('block', 'given-anchors', ({ env, tokens }) => {
    for (const [at, token] of tokens.entries()) {
      if (token.type !== 'heading_open' || !isReference(env)) continue;
      const heading = tokens[at + 1]!;
      const [, text, anchor] = /^(.*) \{#(.+)\}$/.exec(heading.content) ?? [];
      if (text === undefined || anchor === undefined) continue;
      heading.content = text;
      token.attrSet('id', anchor);
    }
  });
}

function linkToPages(md: MarkdownRenderer): void {
  const renderLink = md.renderer.rules.link_open!;
  md.renderer.rules.link_open = (tokens, at, options, env: MarkdownEnv, renderer) => {
    const [, file, anchor] = /^(?![a-z]+:|\/)([^#]+)(.*)/.exec(tokens[at]!.attrGet('href') ?? '') ?? [];
    if (file !== undefined) {
      const folder = path.dirname(env.path);
      tokens[at]!.attrSet('href', linkPath(folder, pageFor(path.resolve(folder, decodeURI(file)))) + anchor);
    }
    return renderLink(tokens, at, options, env, renderer);
  };
}
