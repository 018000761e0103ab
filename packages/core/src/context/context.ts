import { mayAct, onAbort, signalOf } from '../engine/abort.ts';
import { fireEvent } from '../engine/fire.ts';
import { metaOf } from '../engine/records.ts';
import { addressOf } from '../engine/routes.ts';
import { detailsOf } from '../engine/run.ts';
import type { Fire, FiredEvent, Run } from '../engine/state.ts';
import type { InternalHandlerCtx, MetaCtx, WaitForOptions } from '../types/context.ts';
import { actionsView } from './actions.ts';
import { createCheck } from './check.ts';
import { conditionsView, readNow } from './conditions.ts';
import { OWNER, RUN_ID, runOf } from './view.ts';
import { call, sleep, waitFor } from './waiting.ts';

export function eventOf(fire: Fire): FiredEvent {
  return { name: fire.name, payload: fire.payload };
}

/** What a handler is given. Getters make each member on first use, bound to the run. */
export class Context implements Record<keyof InternalHandlerCtx, unknown> {
  declare readonly event: FiredEvent;
  declare readonly conditions: object;
  declare actions: object;
  declare [OWNER]: Run;
  declare readonly [RUN_ID]: number;

  constructor(run: Run, event: FiredEvent, conditions: object) {
    this.event = event;
    this.conditions = conditions;
    this[OWNER] = run;
    this[RUN_ID] = run.id;
  }

  get check(): unknown {
    return createCheck<object>(this.conditions);
  }

  get signal(): AbortSignal {
    return signalOf(runOf(this));
  }

  get meta(): MetaCtx {
    const run = runOf(this);
    return (detailsOf(run).meta ??= metaOf(run));
  }

  get read(): unknown {
    return (name: string) => readNow(runOf(this), name);
  }

  get fire(): unknown {
    const run = runOf(this);
    return (name: string, payload: unknown): void => {
      if (mayAct(run, name)) fireEvent(addressOf(run.copy.place, name), payload, false, run);
    };
  }

  get call(): unknown {
    return (name: string, payload: unknown) => call(runOf(this), name, payload);
  }

  get sleep(): unknown {
    return (ms: number) => sleep(runOf(this), ms);
  }

  get waitFor(): unknown {
    return (name: string, options?: WaitForOptions<unknown>) => waitFor(runOf(this), name, options);
  }

  get onAbort(): unknown {
    // The wrapper makes a callback that is given twice run twice.
    return (callback: () => unknown) => onAbort(runOf(this), () => callback());
  }
}

export function createContext(run: Run): Context {
  const view = { [OWNER]: run };
  const context = new Context(run, eventOf(run.fire), conditionsView(view));
  context.actions = actionsView(view);
  return context;
}
