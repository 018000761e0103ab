import { renderDot } from './dot.ts';
import { renderHtml } from './html.ts';
import { renderMarkdown } from './markdown.ts';
import { renderMermaid } from './mermaid.ts';
import { diagramOfNodes, graphFormats, type GraphFormat, type TriggerNode } from './model.ts';

const renderers: Record<GraphFormat, (nodes: readonly TriggerNode[]) => string> = {
  md: renderMarkdown,
  dot: (nodes) => renderDot(diagramOfNodes(nodes)),
  json: (nodes) => JSON.stringify(nodes, null, 2),
  mermaid: (nodes) => renderMermaid(diagramOfNodes(nodes)),
  html: (nodes) => renderHtml(diagramOfNodes(nodes)),
};

/** Names and paths stay text in every format. */
export function renderGraph(nodes: readonly TriggerNode[], format: GraphFormat): string {
  if (!graphFormats.includes(format)) {
    throw new Error(`Unknown format "${format}". Choose from: ${graphFormats.join(', ')}.`);
  }
  return renderers[format](nodes);
}
