import { mayAct, onAbort, signalOf } from '../engine/abort.ts';
import { fireEvent } from '../engine/fire.ts';
import { metaOf } from '../engine/records.ts';
import { addressOf } from '../engine/routes.ts';
import { detailsOf } from '../engine/run.ts';
import type { Fire, FiredEvent, Run, View } from '../engine/state.ts';
import type { InternalHandlerCtx, MetaCtx, WaitForOptions } from '../types/context.ts';
import { actionsView } from './actions.ts';
import { createCheck } from './check.ts';
import { conditionsView, readNow } from './conditions.ts';
import { createView, runOf } from './view.ts';
import { call, sleep, waitFor } from './waiting.ts';

export function eventOf(fire: Fire): FiredEvent {
  return { name: fire.name, payload: fire.payload };
}

/** What a handler is given. Getters make each member on first use, bound to the run. */
export class Context implements Record<keyof InternalHandlerCtx, unknown> {
  declare readonly event: FiredEvent;
  declare readonly conditions: object;
  declare readonly actions: object;
  readonly #view: View;

  constructor(view: View, event: FiredEvent, conditions: object, actions: object) {
    this.#view = view;
    this.event = event;
    this.conditions = conditions;
    this.actions = actions;
  }

  get check(): unknown {
    return createCheck<object>(this.conditions);
  }

  get signal(): AbortSignal {
    return signalOf(runOf(this.#view));
  }

  get meta(): MetaCtx {
    const run = runOf(this.#view);
    return (detailsOf(run).meta ??= metaOf(run));
  }

  get read(): unknown {
    return (name: string) => readNow(runOf(this.#view), name);
  }

  get fire(): unknown {
    const run = runOf(this.#view);
    return (name: string, payload: unknown): void => {
      if (mayAct(run, name)) fireEvent(addressOf(run.copy.place, name), payload, false, run);
    };
  }

  get call(): unknown {
    return (name: string, payload: unknown) => call(runOf(this.#view), name, payload);
  }

  get sleep(): unknown {
    return (ms: number) => sleep(runOf(this.#view), ms);
  }

  get waitFor(): unknown {
    return (name: string, options?: WaitForOptions<unknown>) =>
      waitFor(runOf(this.#view), name, options);
  }

  get onAbort(): unknown {
    // The wrapper makes a callback that is given twice run twice.
    return (callback: () => unknown) => onAbort(runOf(this.#view), () => callback());
  }
}

export function createContext(run: Run): Context {
  return new Context(createView(run), eventOf(run.fire), conditionsView(run), actionsView(run));
}
