import { printable } from '@bundled/terminal';
import type { Diagram, Vertex } from './model.ts';

const brackets: Partial<Record<Vertex['kind'], [string, string]>> = {
  event: ['([', '])'],
  cond: ['{{', '}}'],
};

/**
 * Mermaid reads HTML, Markdown, icons and maths in labels, and takes any line with `direction TB` in
 * it for a statement. So spaces and nearly all punctuation are coded.
 */
function label(name: string): string {
  const coded = printable(name).replace(
    /[^\p{L}\p{M}\p{N}-]/gu,
    (mark) => `#${mark.codePointAt(0)};`,
  );
  return `"${coded || ' '}"`;
}

export function renderMermaid({ vertices, edges }: Diagram): string {
  const ids = new Map(vertices.map((vertex, index) => [vertex, `${vertex.kind}${index}`]));
  const nodes = vertices.map((vertex) => {
    const [open, close] = brackets[vertex.kind] ?? ['[', ']'];
    return `  ${ids.get(vertex)}${open}${label(vertex.name)}${close}`;
  });
  const arrows = edges.map(
    ({ from, to, style }) =>
      `  ${ids.get(from)} ${style === 'flow' ? '-->' : '-.->'} ${ids.get(to)}`,
  );
  return ['flowchart LR', ...nodes, ...arrows].join('\n');
}
