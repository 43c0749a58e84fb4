import type * as Plot from '@observablehq/plot';

type Document = Parameters<Plot.RenderFunction>[4]['document'];

/** An SVG element, for marks that Plot does not have. */
export function draw(document: Document, tag: string, attributes: Record<string, string | number>) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}
