import { mayAct, onAbort, signalOf } from '../engine/abort.ts';
import { fireEvent } from '../engine/fire.ts';
import { metaOf } from '../engine/records.ts';
import type { FiredEvent, Run } from '../engine/state.ts';
import type { InternalHandlerCtx, MetaCtx, WaitForOptions } from '../types/context.ts';
import { actionsView } from './actions.ts';
import { createCheck } from './check.ts';
import { conditionsView, readNow } from './conditions.ts';
import { call, sleep, waitFor } from './waiting.ts';

/** What a handler is given. Getters make each member on first use, bound to the run. */
class Context implements Record<keyof InternalHandlerCtx, unknown> {
  declare readonly event: FiredEvent;
  declare readonly conditions: object;
  declare readonly actions: object;
  readonly #run: Run;
  #meta: MetaCtx | undefined;

  constructor(run: Run, conditions: object, actions: object) {
    this.#run = run;
    this.event = run.event;
    this.conditions = conditions;
    this.actions = actions;
  }

  get check(): unknown {
    return createCheck<object>(this.conditions);
  }

  get signal(): AbortSignal {
    return signalOf(this.#run);
  }

  get meta(): MetaCtx {
    return (this.#meta ??= metaOf(this.#run));
  }

  get read(): unknown {
    return (name: string) => readNow(this.#run, name);
  }

  get fire(): unknown {
    const run = this.#run;
    return (name: string, payload: unknown): void => {
      if (mayAct(run, name)) fireEvent(run.copy.place, name, payload, false, run);
    };
  }

  get call(): unknown {
    return (name: string, payload: unknown) => call(this.#run, name, payload);
  }

  get sleep(): unknown {
    return (ms: number) => sleep(this.#run, ms);
  }

  get waitFor(): unknown {
    return (name: string, options?: WaitForOptions<unknown>) => waitFor(this.#run, name, options);
  }

  get onAbort(): unknown {
    // The wrapper makes a callback that is given twice run twice.
    return (callback: () => unknown) => onAbort(this.#run, () => callback());
  }
}

export function createContext(
  run: Run,
  conditions: object = conditionsView(run),
  actions: object = actionsView(run),
): InternalHandlerCtx {
  return new Context(run, conditions, actions) as InternalHandlerCtx;
}
