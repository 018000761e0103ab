// A proxy costs more than the rest of a synchronous run, so the short path uses plain accessors.
// Copies with the same port names share them, which lets the JIT treat their views as one class.
import type { Copy, Run, ShortViews, Wiring } from '../engine/state.ts';
import { actionMember, actionsView } from './actions.ts';
import { readOnce } from './conditions.ts';
import { admitCall, perform } from './perform.ts';

const OWNER = Symbol();

/** Layouts are kept for good, so a copy with more ports than this goes without. */
const MOST_PORTS = 64;

interface Layout {
  readonly conditions: PropertyDescriptorMap;
  readonly Actions: ShortViews['Actions'];
}

const layouts = new Map<string, Layout>();

// Not `Object.prototype`: a condition named `constructor` is undefined until it is provided.
const conditionsBase: object = Object.create(null);

// Answers for the timings, and for handlers registered after the view was made.
const actionsBase = new Proxy(conditionsBase, {
  get: (_, name: string, view: { [OWNER]: Run }) => actionMember(view[OWNER], name),
});

function accessors(
  names: string[],
  describe: (name: string, index: number) => PropertyDescriptor,
): PropertyDescriptorMap {
  return Object.fromEntries(names.map((name, index) => [name, describe(name, index)]));
}

function conditionAccessor(name: string, index: number): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: { [OWNER]: ShortViews }) {
      const views = this[OWNER];
      const getter = views.getters[index]!;
      const run = views.keeper ?? views.copy.shortRun;
      return run ? readOnce(run, name, getter) : getter();
    },
  };
}

function actionAccessor(name: string, index: number): PropertyDescriptor {
  return {
    get(this: { [OWNER]: Run }) {
      const run = this[OWNER];
      const { copy, wiring } = run;
      if (copy.wiring !== wiring) return actionMember(run, name);
      return (payload: unknown): void => {
        if (!admitCall(run, name, payload)) return;
        const ports = copy.wiring === wiring ? wiring.shortViews!.handlers[index] : undefined;
        perform(run, name, payload, ports);
      };
    },
  };
}

function createLayout(conditionNames: string[], actionNames: string[]): Layout {
  // Each run has its own `actions`: one kept from an ended run must outlive a later abort.
  class Actions {
    readonly [OWNER]: Run;

    constructor(run: Run) {
      this[OWNER] = run;
    }
  }
  Reflect.deleteProperty(Actions.prototype, 'constructor');
  Object.defineProperties(Actions.prototype, accessors(actionNames, actionAccessor));
  Object.setPrototypeOf(Actions.prototype, actionsBase);
  return { conditions: accessors(conditionNames, conditionAccessor), Actions };
}

export function createShortViews(copy: Copy, wiring: Wiring): ShortViews | undefined {
  const { getters, handlers } = wiring;
  if (getters.size + handlers.size > MOST_PORTS) return;
  const names: [string[], string[]] = [[...getters.keys()], [...handlers.keys()]];
  const layoutId = JSON.stringify(names);
  const layout = layouts.get(layoutId) ?? createLayout(...names);
  layouts.set(layoutId, layout);

  const views: ShortViews = {
    copy,
    getters: [...getters.values()],
    handlers: [...handlers.values()],
    conditions: Object.create(conditionsBase, layout.conditions),
    Actions: layout.Actions,
    keeper: undefined,
  };
  Object.defineProperty(views.conditions, OWNER, { value: views });
  return (wiring.shortViews = views);
}

/** A run that goes async keeps the views it was given, and its `actions` turns fully live. */
export function keepShortViews(run: Run, views: ShortViews, actions: object): void {
  views.keeper = run;
  Object.setPrototypeOf(actions, actionsView(run));
}
