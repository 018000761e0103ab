import { Graph, layout } from '@dagrejs/dagre';
import type { Diagram, Vertex, VertexKind } from './model.ts';

export const BOX = { width: 220, height: 32 };
export const COLUMN_WIDTH = 320;
export const ROW_HEIGHT = 42;

export const columnOf: Record<VertexKind, number> = {
  component: 0,
  event: 1,
  cond: 1,
  trigger: 2,
  action: 3,
};

export interface Position {
  x: number;
  y: number;
}

const END = 'end';
const END_COLUMN = columnOf.action + 1;

/** Each kind has its column, and the library places the boxes near their neighbours. */
export function layOut({ vertices, edges }: Diagram): Map<Vertex, Position> {
  const ids = new Map(vertices.map((vertex, index) => [vertex, `v${index}`]));
  const graph = new Graph();
  const nodesep = ROW_HEIGHT - BOX.height;
  graph.setGraph({ rankdir: 'LR', ranker: 'longest-path', nodesep, edgesep: 0 });
  for (const id of ids.values()) graph.setNode(id, { ...BOX });
  for (const { from, to } of edges) {
    if (columnOf[from.kind] < columnOf[to.kind]) graph.setEdge(ids.get(from)!, ids.get(to)!, {});
  }
  // This ranker counts back from the end, so a box that leads nowhere is tied to the end.
  graph.setNode(END, { width: 0, height: 0 });
  for (const [{ kind }, id] of ids) {
    if (graph.outEdges(id)?.length) continue;
    graph.setEdge(id, END, { minlen: END_COLUMN - columnOf[kind] });
  }
  layout(graph);

  return new Map(
    [...ids].map(([vertex, id]) => [
      vertex,
      { x: columnOf[vertex.kind] * COLUMN_WIDTH, y: Math.round(graph.node(id).y - BOX.height / 2) },
    ]),
  );
}
