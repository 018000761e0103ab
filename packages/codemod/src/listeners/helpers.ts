// Functions that a trigger file gets where a listener's API gives more than a trigger's context.
import type { Helper } from '../redux/new-module.ts';

export const onTimeout: Helper = (_module, name) => `\
/** Makes a wait that has timed out give \`value\`. Any other failure goes on. */
function ${name}«<Value>»(value«: Value») {
  return (error«: Error»)«: Value» => {
    if (error.name !== 'TimeoutError') throw error;
    return value;
  };
}`;

export const takeWithStates: Helper = (module, name) => {
  const context = module.contextType();
  const state = module.isTyped
    ? module.alias('State', () => `ReturnType<${context}[${module.quoted('getState')}]>`)
    : '';
  return `\
/** The next action that passes, with the state after it and the state before it. */
async function ${name}(
  ctx«: ${context}»,
  predicate«: (action: any, state: ${state}, originalState: ${state}) => boolean»,
  timeout«?: number»,
)«: Promise<[any, ${state}, ${state}]>» {
  let seen«!: [any, ${state}, ${state}]»;
  await ctx.take((...all) => predicate(...(seen = all)), { timeout });
  return seen;
}`;
};

export const forkToResult: Helper = (module, name) => {
  const context = module.contextType();
  const outcome = `{ status: 'ok'; value: Awaited<Value> } | { status: 'rejected' | 'cancelled'; error: unknown }`;
  return `\
/** A fork that starts a microtask later, and whose failure is a result and no error. */
function ${name}«<Value>»(
  ctx«: ${context}»,
  work«: (ctx: ${context}) => Value»,
  { autoJoin = false } = {},
) {«
  type Outcome = ${outcome};»
  async function attempt(ctx«: ${context}»)«: Promise<Outcome>» {
    await Promise.resolve();
    try {
      ctx.signal.throwIfAborted();
      return { status: 'ok', value: await work(ctx) };
    } catch (error) {
      return { status: 'rejected', error };
    }
  }
  const task = ${module.flow('fork')}(ctx, attempt, { background: !autoJoin });
  return {
    cancel: task.cancel,
    get result()«: Promise<Outcome>» {
      return task.join().catch((error«: unknown»)«: Outcome» => {
        ctx.signal.throwIfAborted();
        return { status: 'cancelled', error };
      });
    },
  };
}`;
};
