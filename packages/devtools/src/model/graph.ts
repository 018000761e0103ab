import { Graph, layout } from '@dagrejs/dagre';
import { describeSettings, union, type TriggerSummary } from './triggers.ts';

type Kind = 'event' | 'trigger' | 'action';

export interface GraphNode {
  readonly kind: Kind;
  readonly name: string;
  readonly note?: string;
  readonly problem?: string;
}

interface Link {
  readonly from: string;
  readonly to: string;
  readonly cancels?: boolean;
}

export interface Wiring {
  readonly nodes: Record<string, GraphNode>;
  readonly links: readonly Link[];
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly (GraphNode & Box & { readonly id: string })[];
  readonly links: readonly (Link & { readonly path: string })[];
}

const WIDE = { event: 180, trigger: 270, action: 200, gap: 110, margin: 16 };
const NARROW = { event: 104, trigger: 130, action: 96, gap: 18, margin: 4 };

function problemOf({ enabled, missing }: TriggerSummary): string | undefined {
  const problems = [!enabled && 'disabled', missing.length && `missing ${missing.join(', ')}`];
  return problems.filter(Boolean).join(' · ') || undefined;
}

export function wiringOf(
  triggers: readonly TriggerSummary[],
  seenActions: ReadonlyMap<string, ReadonlySet<string>>,
): Wiring {
  const nodes: Record<string, GraphNode> = {};
  const links: Link[] = [];
  function add(node: GraphNode, owner?: string): string {
    const id = JSON.stringify([node.kind, node.name, owner]);
    nodes[id] = node;
    return id;
  }

  for (const trigger of triggers) {
    const { triggerId, events, cancelOn, actions } = trigger;
    const note = describeSettings(trigger);
    const id = add({ kind: 'trigger', name: triggerId, note, problem: problemOf(trigger) });
    for (const name of union(events, cancelOn)) {
      links.push({ from: add({ kind: 'event', name }), to: id, cancels: !events.includes(name) });
    }
    for (const name of union(actions, seenActions.get(triggerId) ?? [])) {
      const problem = actions.includes(name) ? undefined : 'no handler now';
      links.push({ from: id, to: add({ kind: 'action', name, problem }, triggerId) });
    }
  }
  return { nodes, links };
}

function curveBetween(from: Box, to: Box): string {
  const [start, end] = [from.x + from.width / 2, to.x - to.width / 2];
  const middle = (start + end) / 2;
  return `M${start} ${from.y}C${middle} ${from.y} ${middle} ${to.y} ${end} ${to.y}`;
}

/** Boxes are placed by their centres. */
export function draw({ nodes, links }: Wiring, isNarrow: boolean): Drawing {
  const sizes = isNarrow ? NARROW : WIDE;
  const graph = new Graph();
  graph.setGraph({
    rankdir: 'LR',
    nodesep: 8,
    edgesep: 4,
    ranksep: sizes.gap,
    marginx: sizes.margin,
    marginy: 16,
  });
  for (const [id, { kind, note, problem }] of Object.entries(nodes)) {
    const lines = [note, problem].filter(Boolean).length;
    graph.setNode(id, { width: sizes[kind], height: 28 + 17 * lines });
  }
  for (const { from, to } of links) graph.setEdge(from, to, {});
  layout(graph);

  const boxOf = (id: string): Box => graph.node(id);
  const { width, height } = graph.graph() as Box;
  return {
    width,
    height,
    // In reading order, which is also the order for the Tab key.
    nodes: Object.entries(nodes)
      .map(([id, node]) => ({ ...boxOf(id), ...node, id }))
      .sort((a, b) => a.x - b.x || a.y - b.y),
    links: links.map((link) => ({ ...link, path: curveBetween(boxOf(link.from), boxOf(link.to)) })),
  };
}
