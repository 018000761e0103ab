import { groupBy } from '../analysis/group-by.ts';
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

/** Places each column's boxes near their neighbours, working outward from the triggers. */
export function layOut({ vertices, edges }: Diagram): Map<Vertex, Position> {
  const columns = groupBy(vertices, ({ kind }) => columnOf[kind]);
  const outgoing = groupBy(edges, ({ from }) => from);
  const incoming = groupBy(edges, ({ to }) => to);
  const rows = new Map<Vertex, number>();
  const triggers = columns.get(columnOf.trigger) ?? [];
  const tallest = Math.max(0, ...[...columns.values()].map(({ length }) => length));
  triggers.forEach((trigger, index) => {
    rows.set(trigger, ((index + 0.5) * tallest) / triggers.length - 0.5);
  });

  function wantedRow(vertex: Vertex): number {
    const neighbours =
      vertex.kind === 'action'
        ? incoming.get(vertex)?.map(({ from }) => from)
        : outgoing.get(vertex)?.map(({ to }) => to);
    if (!neighbours) return tallest;
    return neighbours.reduce((sum, other) => sum + rows.get(other)!, 0) / neighbours.length;
  }

  for (const column of [columnOf.event, columnOf.action, columnOf.component]) {
    const wishes = (columns.get(column) ?? [])
      .map((vertex) => ({ vertex, row: wantedRow(vertex) }))
      .sort((a, b) => a.row - b.row);
    let firstFree = 0;
    wishes.forEach(({ vertex, row }, index) => {
      const lastThatFits = tallest - (wishes.length - index);
      const taken = Math.min(Math.max(row, firstFree), lastThatFits);
      rows.set(vertex, taken);
      firstFree = taken + 1;
    });
  }

  return new Map(
    vertices.map((vertex) => [
      vertex,
      { x: columnOf[vertex.kind] * COLUMN_WIDTH, y: Math.round(rows.get(vertex)! * ROW_HEIGHT) },
    ]),
  );
}
