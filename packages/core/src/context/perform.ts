import { mayAct } from '../engine/abort.ts';
import { actAs } from '../engine/acting.ts';
import { notify, triggerError } from '../engine/errors.ts';
import { isThenable } from '../engine/promises.ts';
import { fail, retain } from '../engine/run.ts';
import { wakeIfIdle } from '../engine/settled.ts';
import type { Port, Run } from '../engine/state.ts';
import { markLeft, wiringOf } from '../engine/wiring.ts';
import type { ActionContext } from '../types/middleware.ts';

/** Takes an action's error in place of `onError`, and says whether it did. */
export type Rejecter = (error: unknown) => boolean;

/** An action call whose results somebody wants: middleware, or a `call`. */
interface Watched {
  readonly context: ActionContext;
  readonly results: unknown[];
  readonly reject: Rejecter | undefined;
  failed: boolean;
}

export function handlersOf(run: Run, name: string): readonly Port[] | undefined {
  return wiringOf(run.copy).handlers.get(name);
}

function contextOf(run: Run, actionName: string, payload: unknown): ActionContext {
  return { triggerId: run.copy.config.id, runId: `${run.id}`, actionName, payload };
}

/** Whether a call goes ahead; an aborted run's is dropped. */
export function admitCall(run: Run, name: string, payload: unknown): boolean {
  if (mayAct(run, name)) return true;
  if (run.copy.root.observed) notify(run, 'onActionDropped', contextOf(run, name, payload));
  return false;
}

function handlerFailed(run: Run, error: unknown, watched?: Watched): void {
  if (watched) {
    watched.failed = true;
    notify(run, 'onError', { ...watched.context, error });
  }
  if (!watched?.reject?.(error)) fail(run, error, 'action');
}

/** Follows an async handler to its result. Never rejects. */
function awaitHandler(
  run: Run,
  port: Port,
  answer: PromiseLike<unknown>,
  watched?: Watched,
): Promise<unknown> {
  const { root, config } = retain(run).copy;
  root.pendingActions++;
  return new Promise((resolve) => {
    const finish = (result?: unknown): void => {
      port.onLeave?.delete(giveUp);
      resolve(result);
    };
    const giveUp = (): void => {
      const problem = `the handler of "${port.name}" was unregistered before it answered`;
      watched!.reject!(triggerError(config.id, problem));
      finish();
    };
    if (watched?.reject) (port.onLeave ??= new Set()).add(giveUp);
    answer.then(finish, (error) => {
      handlerFailed(run, error, watched);
      finish();
    });
    // It may have unregistered itself while it was being called.
    if (port.left) markLeft(port);
  }).finally(() => {
    root.pendingActions--;
    wakeIfIdle(root);
  });
}

/** The run must be acting. */
export function callPort(run: Run, port: Port, payload: unknown, watched?: Watched): void {
  const { fn } = port;
  try {
    let result = fn(payload);
    if (isThenable(result)) result = awaitHandler(run, port, result, watched);
    watched?.results.push(result);
  } catch (error) {
    handlerFailed(run, error, watched);
  }
}

export function callHandlers(
  run: Run,
  ports: readonly Port[],
  payload: unknown,
  watched?: Watched,
): void {
  const outer = actAs(run);
  for (const port of ports) if (!port.left) callPort(run, port, payload, watched);
  actAs(outer);
}

/** Returns the first result that is not `undefined`, or a promise of it. */
export function performWatched(
  run: Run,
  name: string,
  payload: unknown,
  ports: readonly Port[],
  reject?: Rejecter,
): unknown {
  const { clock } = run.copy.root;
  const context = contextOf(run, name, payload);
  const watched: Watched = { context, results: [], reject, failed: false };
  run.details?.executedActions?.push(name);
  notify(run, 'onActionStart', context);
  const startedAt = clock.now();
  callHandlers(run, ports, payload, watched);

  const finish = (results: unknown[]): unknown => {
    const result = results.find((value) => value !== undefined);
    const durationMs = clock.now() - startedAt;
    if (!watched.failed) notify(run, 'onActionEnd', { ...context, durationMs, result });
    return result;
  };
  const { results } = watched;
  return results.some(isThenable) ? Promise.all(results).then(finish) : finish(results);
}

/** Delivers an action to its handlers of this moment, if it has any. */
export function perform(run: Run, name: string, payload: unknown): void {
  const ports = handlersOf(run, name);
  if (!ports) return;
  if (run.copy.root.middleware.length) return void performWatched(run, name, payload, ports);
  run.details?.executedActions?.push(name);
  callHandlers(run, ports, payload);
}

/** What `actions[name](payload)` does. */
export function callAction(run: Run, name: string, payload: unknown, deliver = perform): void {
  if (admitCall(run, name, payload)) deliver(run, name, payload);
}
