import { http, step, type FlowContext, type UpdateOp } from '@triggery/server';

interface Task {
  topic?: string;
  stream?: string;
  group: string;
  id: string;
  value?: unknown;
  /** These two make a value that no request could carry. */
  characters?: number;
  depth?: number;
  operations?: UpdateOp[];
}

function valueOf({ value, characters, depth }: Task): unknown {
  if (characters) return 'x'.repeat(characters);
  return depth ? JSON.parse('['.repeat(depth) + ']'.repeat(depth)) : value;
}

function perform(task: Task, ctx: FlowContext): Promise<unknown> {
  const { topic, stream, group, id, operations } = task;
  if (topic) return ctx.enqueue({ topic, data: { id, value: valueOf(task) } });
  const items = stream ? ctx.streams[stream]! : ctx.state;
  return operations ? items.update(group, id, operations) : items.set(group, id, valueOf(task));
}

export const { config, handler } = step(
  { name: 'Perform', triggers: [http('POST', '/perform')] },
  async ({ body }, ctx) => {
    try {
      await perform(body as Task, ctx);
      return { status: 200, body: {} };
    } catch (error) {
      return { status: 422, body: { error: String(error) } };
    }
  },
);
