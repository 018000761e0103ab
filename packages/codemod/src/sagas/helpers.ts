// Functions that a new file gets where a saga's effect has no counterpart of the same shape.
import type { Helper, NewModule } from '../redux/new-module.ts';

function typeFrom(module: NewModule, name: 'Fork' | 'Inbox' | 'TakeableChannel'): string {
  if (!module.isTyped) return '';
  return name === 'TakeableChannel'
    ? module.fromPackage('redux-saga', name, true)
    : module.fromTriggery('core/flow', name, true);
}

export const byName: Helper = (_module, name) => `\
/** The winner of a race as an object, which holds its value under its name. */
function ${name}«<Winner extends { name: string; value: unknown }>»({ name, value }«: Winner») {
  return { [name]: value }« as { [One in Winner as One['name']]: One['value'] | undefined }»;
}`;

export const isClosed: Helper = (module, name) => `\
/** A channel that has closed gives this in place of a message. */
function ${name}(message«: unknown») {
  return message === ${module.fromPackage('redux-saga', 'END')};
}`;

export const takeFrom: Helper = (module, name) => `\
/** The next message of a channel. An abort ends the wait. */
function ${name}«<Message>»(ctx«: ${module.contextType()}», source«: ${typeFrom(module, 'TakeableChannel')}<Message>») {
  return new Promise«<Message>»((resolve, reject) => {
    ctx.signal.throwIfAborted();
    const taker«: ((message: unknown) => void) & { cancel?(): void }» = (message) => {
      withdraw();
      resolve(message« as Message»);
    };
    const withdraw = ctx.onAbort(() => {
      taker.cancel?.();
      reject(ctx.signal.reason);
    });
    source.take(taker);
  });
}`;

export const keepAll: Helper = (module, name) => `\
/** Keeps a channel's messages, as an async function is back at its take only a microtask later. */
function ${name}«<Message>»(ctx«: ${module.contextType()}», source«: ${typeFrom(module, 'TakeableChannel')}<Message>») {
  const kept = ${module.fromPackage('redux-saga', 'channel')}«<Message & object>»();
  const taker«: ((message: unknown) => void) & { cancel?(): void }» = (message) => {
    if (${module.helper('isClosed', isClosed)}(message)) return kept.close();
    kept.put(message« as Message & object»);
    source.take(taker);
  };
  const stop = () => taker.cancel?.();
  source.take(taker);
  ${module.flow('cleanUp')}(ctx, stop);
  return { take: kept.take« as typeof source.take», stop };
}`;

export const forkTracked: Helper = (module, name) => `\
/** A fork that can say whether it is still running. */
function ${name}«<Context extends ${module.contextType()}, Value>»(ctx«: Context», work«: (ctx: Context) => Value») {
  let isRunning = true;
  const task = ${module.flow('fork')}(ctx, (ctx) => {
    ${module.flow('cleanUp')}(ctx, () => (isRunning = false));
    return work(ctx);
  });
  return { ...task, isRunning: () => isRunning };
}`;

function forkingLoop(
  module: NewModule,
  name: string,
  source: string,
  opening: string,
  next: string,
): string {
  const fork = module.flow('fork');
  return `\
function ${name}«<Context extends ${module.contextType()}, Message>»(
  ctx«: Context»,
  ${source},
  work«: (ctx: Context, message: Message) => unknown»,
  { latest = false } = {},
) {
  return ${fork}(ctx, async (ctx) => {
    ${opening};
    let last«: ${typeFrom(module, 'Fork')}<unknown> | undefined»;
    for (;;) {
      ${next};
      if (latest) last?.cancel();
      last = ${fork}(ctx, (ctx) => work(ctx, message));
    }
  });
}`;
}

export const forkForEach: Helper = (module, name) => `\
/** Starts a task for each action. With \`latest\`, that cancels the one before. */
${forkingLoop(module, name, `inbox«: ${typeFrom(module, 'Inbox')}<{ payload: Message }>»`, 'ctx.onAbort(inbox.close)', 'const { payload: message } = await inbox.take(ctx)')}`;

export const forkForEachMessage: Helper = (module, name) => `\
/** Starts a task for each message of a channel. With \`latest\`, that cancels the one before. */
${forkingLoop(
  module,
  name,
  `source«: ${typeFrom(module, 'TakeableChannel')}<Message>»`,
  `const messages = ${module.helper('keepAll', keepAll)}(ctx, source)`,
  `const message = await ${module.helper('takeFrom', takeFrom)}(ctx, messages);
      if (${module.helper('isClosed', isClosed)}(message)) return`,
)}`;

/** `event` starts the file's trigger for spawned tasks. It holds only letters, digits and dashes. */
export function spawnOn(event: string): Helper {
  return (module, name) => {
    const task = typeFrom(module, 'Fork');
    return `\
/** Starts a task in a run of its own, which goes on whatever becomes of its caller. */
function ${name}«<Context extends ${module.contextType()}, Value>»(
  ctx«: Context»,
  work«: (ctx: Context) => Value»,
)«: ${task}<Awaited<Value>>» {
  let task«: ${task}<void> | undefined»;
  const result = new Promise«<Awaited<Value>>»((resolve, reject) => {
    const fire = ctx.fire« as (event: string, start: (ctx: Context) => void) => void»;
    fire('${event}', (ctx) => {
      task = ${module.flow('fork')}(ctx, async (ctx) => {
        try {
          resolve(await work(ctx));
        } catch (error) {
          reject(error);
          throw error;
        }
      });
    });
  });
  // The run reports a failure, whether or not the task is joined.
  result.catch(() => {});
  return {
    join: (joiner = ctx) => ${module.flow('all')}(joiner, [() => result]).then(([value]) => value),
    cancel: () => task?.cancel(),
  };
}`;
  };
}
