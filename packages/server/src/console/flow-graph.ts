import { Graph, layout } from '@dagrejs/dagre';
import type { Step } from '../types/engine.ts';
import type { StepTrigger } from '../types/triggers.ts';

interface FlowNode {
  readonly kind: 'step' | 'topic' | 'http' | 'cron' | 'state' | 'stream';
  readonly name: string;
  /** The small line above the name. */
  readonly caption: string;
  readonly description?: string | undefined;
  readonly hasProblem?: boolean;
}

interface Link {
  readonly from: string;
  readonly to: string;
  readonly label?: string | undefined;
  readonly isConditional: boolean;
}

interface Point {
  readonly x: number;
  readonly y: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** Nodes, and the labels of links, are placed by their centres. */
export interface Drawing extends Size {
  readonly nodes: readonly (FlowNode & Point & Size)[];
  readonly links: readonly (Link & Point & { readonly path: string })[];
}

const NODE_HEIGHT = 46;
const CHARACTER_WIDTH = 7.6;
const NODE_PADDING = 30;
const WIDEST_NODE = 300;

function sourceOf(trigger: Exclude<StepTrigger, { type: 'queue' }>): FlowNode {
  switch (trigger.type) {
    case 'cron':
      return { kind: 'cron', caption: 'cron', name: trigger.expression };
    case 'state':
      return { kind: 'state', caption: 'state', name: trigger.namespace ?? 'any group' };
    case 'stream':
      return { kind: 'stream', caption: 'stream', name: trigger.streamName };
    default:
      return { kind: 'http', caption: 'http', name: `${trigger.method} ${trigger.path}` };
  }
}

function wiringOf(shown: readonly Step[], all: readonly Step[]) {
  const heardTopics = new Set(
    all.flatMap(({ config }) => config.triggers.map((it) => it.type === 'queue' && it.topic)),
  );
  const nodes = new Map<string, FlowNode>();
  const links: Link[] = [];

  function add(node: FlowNode): string {
    const id = JSON.stringify([node.kind, node.name]);
    nodes.set(id, node);
    return id;
  }
  function addTopic(name: string): string {
    const hasProblem = !heardTopics.has(name);
    return add({
      kind: 'topic',
      name,
      caption: hasProblem ? 'no subscriber' : 'topic',
      hasProblem,
    });
  }

  for (const { config } of shown) {
    const { name, description, atomic, triggers, enqueues = [] } = config;
    const step = add({ kind: 'step', name, description, caption: atomic ? 'atomic step' : 'step' });
    for (const trigger of triggers) {
      const isQueue = trigger.type === 'queue';
      const from = isQueue ? addTopic(trigger.topic) : add(sourceOf(trigger));
      links.push({ from, to: step, isConditional: !!trigger.condition });
      const dead = isQueue && trigger.infrastructure?.queue?.deadLetterQueue;
      if (dead)
        links.push({ from: step, to: addTopic(dead), label: 'gave up', isConditional: true });
    }
    for (const entry of enqueues) {
      const { topic, label, conditional } = typeof entry === 'string' ? { topic: entry } : entry;
      links.push({ from: step, to: addTopic(topic), label, isConditional: !!conditional });
    }
  }
  return { nodes, links };
}

/** Rounds off the corners of a line through the points. */
function curveThrough(points: readonly Point[]): string {
  const pieces = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0) return `M${x} ${y}`;
    return next ? `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}` : `L${x} ${y}`;
  });
  return pieces.join('');
}

/** Lays out the `shown` steps. A topic counts as heard if any of `all` subscribes to it. */
export function drawFlow(shown: readonly Step[], all: readonly Step[]): Drawing {
  const { nodes, links } = wiringOf(shown, all);
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'TB', nodesep: 28, ranksep: 34, marginx: 24, marginy: 24 });
  for (const [id, { name, caption }] of nodes) {
    const textWidth = Math.max(name.length, caption.length) * CHARACTER_WIDTH;
    graph.setNode(id, {
      width: Math.min(textWidth + NODE_PADDING, WIDEST_NODE),
      height: NODE_HEIGHT,
    });
  }
  links.forEach(({ from, to, label }, index) => {
    const room = label ? { width: label.length * CHARACTER_WIDTH, height: 16, labelpos: 'c' } : {};
    graph.setEdge(from, to, room, String(index));
  });
  layout(graph);

  const { width, height } = graph.graph() as Size;
  return {
    width,
    height,
    nodes: [...nodes].map(([id, node]) => ({ ...(graph.node(id) as Point & Size), ...node })),
    links: links.map((link, index) => {
      const { x, y, points } = graph.edge(link.from, link.to, String(index)) as Point & {
        points: Point[];
      };
      return { ...link, x, y, path: curveThrough(points) };
    }),
  };
}
