import { actAs } from '../engine/acting.ts';
import { callFor } from '../engine/chains.ts';
import { notify, triggerError } from '../engine/errors.ts';
import { isThenable } from '../engine/promises.ts';
import { noteAction } from '../engine/records.ts';
import { reportFrom } from '../engine/run.ts';
import { addWork } from '../engine/settled.ts';
import { mayAct } from '../engine/signal.ts';
import type { Port, Task } from '../engine/state.ts';
import { handlersOf, markLeft, wiringOf } from '../engine/wiring.ts';
import type { ActionContext } from '../types/middleware.ts';

/** Takes an action's error in place of `onError`, and says whether it did. */
type Rejecter = (error: unknown) => boolean;

/** An action call whose answers somebody wants: middleware, or a `call`. */
interface Watched {
  readonly context: ActionContext;
  readonly answers: unknown[];
  readonly rejectCall: Rejecter | undefined;
  threw: boolean;
}

export function actionContextOf(
  { run }: Task,
  actionName: string,
  payload: unknown,
): ActionContext {
  return { triggerId: run.copy.config.id, runId: `${run.id}`, actionName, payload };
}

/** Whether a call goes ahead; that of a task which is over is dropped. */
export function admitCall(task: Task, name: string, payload: unknown): boolean {
  if (mayAct(task, name)) return true;
  const { run } = task;
  if (run.copy.engine.observed)
    notify(run, 'onActionDropped', actionContextOf(task, name, payload));
  return false;
}

function handlerFailed(task: Task, error: unknown, watched?: Watched): void {
  if (watched) {
    watched.threw = true;
    notify(task.run, 'onError', { ...watched.context, error });
  }
  if (!watched?.rejectCall?.(error)) reportFrom(task, error, 'action');
}

/** Follows an async handler to its result. Never rejects. */
function awaitHandler(
  task: Task,
  port: Port,
  answer: PromiseLike<unknown>,
  watched?: Watched,
): Promise<unknown> {
  const { engine, config } = task.run.copy;
  addWork(engine, 1);
  return new Promise((resolve) => {
    const finish = (result?: unknown): void => {
      port.onLeave?.delete(giveUp);
      resolve(result);
    };
    const giveUp = (): void => {
      const problem = `the handler of "${port.name}" was unregistered before it answered`;
      watched!.rejectCall!(triggerError(config.id, problem));
      finish();
    };
    if (watched?.rejectCall) (port.onLeave ??= new Set()).add(giveUp);
    answer.then(finish, (error) => {
      handlerFailed(task, error, watched);
      finish();
    });
    // It may have unregistered itself while it was being called.
    if (port.hasLeft) markLeft(port);
  }).finally(() => addWork(engine, -1));
}

function callPort(task: Task, port: Port, payload: unknown, watched?: Watched): void {
  const outer = actAs(task);
  try {
    let result = callFor(task.run.fire, port.fn, payload);
    if (isThenable(result)) result = awaitHandler(task, port, result, watched);
    watched?.answers.push(result);
  } catch (error) {
    handlerFailed(task, error, watched);
  } finally {
    actAs(outer);
  }
}

function callPorts(task: Task, ports: readonly Port[], payload: unknown, watched?: Watched): void {
  for (const port of ports) if (!port.hasLeft) callPort(task, port, payload, watched);
}

/** Returns the first result that is not `undefined`, or a promise of it. */
export function performWatched(
  task: Task,
  name: string,
  payload: unknown,
  ports: readonly Port[],
  rejectCall?: Rejecter,
): unknown {
  const { run } = task;
  const { clock } = run.copy.engine;
  const context = actionContextOf(task, name, payload);
  const watched: Watched = { context, answers: [], rejectCall, threw: false };
  noteAction(run, name);
  notify(run, 'onActionStart', context);
  const startedAt = clock.now();
  callPorts(task, ports, payload, watched);

  const finish = (answers: unknown[]): unknown => {
    const result = answers.find((value) => value !== undefined);
    const durationMs = clock.now() - startedAt;
    if (!watched.threw) notify(run, 'onActionEnd', { ...context, durationMs, result });
    return result;
  };
  const { answers } = watched;
  return answers.some(isThenable) ? Promise.all(answers).then(finish) : finish(answers);
}

/** Delivers an action to its handlers of this moment, if it has any. */
export function perform(task: Task, name: string, payload: unknown): void {
  const { copy } = task.run;
  const ports = handlersOf(wiringOf(copy), name);
  if (!ports) return;
  if (copy.engine.middleware.length) return void performWatched(task, name, payload, ports);
  noteAction(task.run, name);
  callPorts(task, ports, payload);
}
