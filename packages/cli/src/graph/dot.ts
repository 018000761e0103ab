import { printable } from '@bundled/terminal';
import type { Diagram, Vertex } from './model.ts';

const shapes: Partial<Record<Vertex['kind'], string>> = { trigger: 'box', cond: 'diamond' };

function quoted(text: string): string {
  return `"${printable(text).replace(/["\\]/g, '\\$&')}"`;
}

export function renderDot({ vertices, edges }: Diagram): string {
  const ids = new Map<Vertex, string>();
  const taken = new Set<string>();
  for (const vertex of vertices) {
    const id = `${vertex.kind}:${vertex.name}`;
    // Only unknown ids repeat.
    ids.set(vertex, quoted(taken.has(id) ? `${id}#${ids.size}` : id));
    taken.add(id);
  }
  const nodes = vertices.map((vertex) => {
    // Graphviz reads entities in labels, even quoted ones.
    const label = quoted(vertex.name.replaceAll('&', '&amp;'));
    return `  ${ids.get(vertex)} [label=${label}, shape=${shapes[vertex.kind] ?? 'ellipse'}];`;
  });
  const arrows = edges.map(
    ({ from, to, style }) =>
      `  ${ids.get(from)} -> ${ids.get(to)}${style === 'flow' ? '' : ' [style=dashed]'};`,
  );
  return ['digraph triggery {', '  rankdir=LR;', ...nodes, ...arrows, '}'].join('\n');
}
