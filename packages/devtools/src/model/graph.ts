import { Graph, layout } from '@dagrejs/dagre';
import { describeSettings, union, type TriggerSummary } from './triggers.ts';

type Kind = 'event' | 'trigger' | 'action';

export interface GraphNode {
  readonly kind: Kind;
  readonly name: string;
  readonly notes?: readonly string[];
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

/** The widths of letters are generous, so that no label is cut. */
const WIDE = { least: 110, letter: 7.4, smallLetter: 6, padding: 28, gap: 56, margin: 16 };
const NARROW = { least: 60, letter: 6.8, smallLetter: 6, padding: 18, gap: 22, margin: 4 };
const BOLD_LETTER = 8.4;
const WIDEST = 360;

function problemOf({ enabled, missing }: TriggerSummary): string | undefined {
  const problems = [!enabled && 'disabled', missing.length && `missing ${missing.join(', ')}`];
  return problems.filter(Boolean).join(' · ') || undefined;
}

export function wiringOf(
  triggers: readonly TriggerSummary[],
  seenActions: ReadonlyMap<string, ReadonlySet<string>>,
  seenEvents: ReadonlyMap<string, ReadonlySet<string>>,
  isNarrow: boolean,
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
    const settings = describeSettings(trigger);
    const notes = isNarrow ? settings : [settings.join(' · ')];
    const id = add({ kind: 'trigger', name: triggerId, notes, problem: problemOf(trigger) });
    for (const name of union(events, cancelOn)) {
      links.push({ from: add({ kind: 'event', name }), to: id, cancels: !events.includes(name) });
    }
    const fired = seenEvents.get(triggerId) ?? new Set();
    for (const name of fired) links.push({ from: id, to: add({ kind: 'event', name }) });
    // A dispatch is an action and an event at once.
    const called = [...(seenActions.get(triggerId) ?? [])].filter((name) => !fired.has(name));
    for (const name of union(actions, called)) {
      const problem = actions.includes(name) ? undefined : 'no handler now';
      links.push({ from: id, to: add({ kind: 'action', name, problem }, triggerId) });
    }
  }
  return { nodes, links };
}

function curveBetween(from: Box, to: Box): string {
  // A link that closes a cycle goes from right to left.
  const side = to.x > from.x ? 0.5 : -0.5;
  const [start, end] = [from.x + side * from.width, to.x - side * to.width];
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
  for (const [id, { kind, name, notes = [], problem }] of Object.entries(nodes)) {
    const lines = problem ? [...notes, problem] : notes;
    const widths = [
      name.length * (kind === 'trigger' ? BOLD_LETTER : sizes.letter),
      ...lines.map((line) => line.length * sizes.smallLetter),
    ];
    const width = Math.min(Math.max(sizes.least, ...widths) + sizes.padding, WIDEST);
    graph.setNode(id, { width, height: 28 + 17 * lines.length });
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
