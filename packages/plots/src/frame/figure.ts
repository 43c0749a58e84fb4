import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { type Content, legible, type Markup, markup } from './markup.ts';
import { COLOURS, FONT, FONT_SIZE } from './theme.ts';

/** A part of a figure. */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly content: Content;
}

/** What is read of a drawn node. Without the DOM's types, the package also compiles for Node alone. */
interface DrawnNode {
  readonly localName?: string;
  readonly textContent: string;
  readonly attributes: Iterable<{ readonly name: string; readonly value: string }>;
  readonly childNodes: readonly DrawnNode[];
}

const GEOMETRY = /^(d|transform|c?[xy][12]?|width|height)$/;

/** Draws with Observable Plot. */
export function plotPanel(options: Plot.PlotOptions & { width: number; height: number }): Panel {
  const { document } = parseHTML('<html></html>') as unknown as { document: Plot.PlotOptions['document'] };
  const svg = Plot.plot({ ...options, document, figure: false }) as unknown as DrawnNode;
  const marks = svg.childNodes.filter(({ localName }) => localName !== 'style').map(serialize);
  return { width: options.width, height: options.height, content: markup`<g text-anchor="middle">${marks}</g>` };
}

/** Our own serializer, so that one function escapes all text, and the result is both XML and HTML. */
function serialize({ localName, textContent, attributes, childNodes }: DrawnNode): Content {
  if (localName === undefined || localName.startsWith('#')) return textContent;
  const shown = [...attributes].map(({ name, value }) => {
    const short = GEOMETRY.test(name)
      ? value.replace(/\d+\.\d{2,}(e-\d+)?/g, (n) => String(+Number(n).toFixed(1)))
      : value;
    return markup` ${name}="${short}"`;
  });
  return markup`<${localName}${shown}>${childNodes.map(serialize)}</${localName}>`;
}

export function beside(panels: readonly Panel[]): Panel {
  let width = 0;
  const content = panels.map((panel) => {
    width += panel.width;
    return markup`<g transform="translate(${width - panel.width},0)">${panel.content}</g>`;
  });
  return { width, height: Math.max(0, ...panels.map(({ height }) => height)), content };
}

export function stacked(panels: readonly Panel[]): Panel {
  let height = 0;
  const content = panels.map((panel) => {
    height += panel.height;
    return markup`<g transform="translate(0,${height - panel.height})">${panel.content}</g>`;
  });
  return { width: Math.max(0, ...panels.map(({ width }) => width)), height, content };
}

/** An SVG document that can stand alone or inside a page. The title is for screen readers. */
export function svgFigure(title: string, { width, height, content }: Panel): Markup {
  const size = markup`width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const style = markup`font-family="${FONT}" font-size="${FONT_SIZE}" color="${COLOURS.ink}" fill="currentColor"`;
  const paper = markup`<rect width="${width}" height="${height}" fill="${COLOURS.paper}"/>`;
  const root = markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${legible(title, 200)}" ${size} ${style}>`;
  return markup`${root}${paper}${content}</svg>\n`;
}
