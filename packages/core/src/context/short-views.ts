// A proxy costs more than the rest of a synchronous run, so the short path uses plain accessors.
// Copies with the same port names share them, which lets the JIT treat their views as one class.
import { acting } from '../engine/acting.ts';
import { IDLE, type ShortViews, type View, type Wiring } from '../engine/state.ts';
import { actionMember } from './actions.ts';
import { callGetter } from './conditions.ts';
import { callAction, callHandlers, callPort } from './perform.ts';
import { OWNER, runOf } from './view.ts';

/** Each change of ports may build a layout, so a copy with more than this goes without. */
const MOST_PORTS = 64;

/** Port names may be made up at run time, so the cache starts afresh at this size. */
const MOST_LAYOUTS = 250;

interface Layout {
  readonly conditions: PropertyDescriptorMap;
  readonly Actions: ShortViews['Actions'];
}

/** One field only: where an app has many layouts, each access to it is a slow one. */
interface ShortActions {
  readonly [OWNER]: View;
}

const layouts = new Map<string, Layout>();

// Not `Object.prototype`: a condition named `constructor` is undefined until it is provided.
const conditionsBase: object = Object.create(null);

// Answers for the timings, and for handlers registered after the view was made.
const actionsBase = new Proxy(conditionsBase, {
  get: (_, name: string, actions: ShortActions) => actionMember(runOf(actions[OWNER]), name),
});

function conditionAccessor(name: string, index: number): [string, PropertyDescriptor] {
  function get(this: { [OWNER]: ShortViews }): unknown {
    const { run, cells } = this[OWNER];
    const cell = cells[index]!;
    if (run === undefined || run.id === IDLE || run.phase === 'ended') return cell.getter();
    if (cell.readBy !== run.id) {
      cell.value = callGetter(run, cell.getter);
      cell.readBy = run.id;
    }
    return cell.value;
  }
  return [name, { get, enumerable: true }];
}

function actionAccessor(name: string, index: number): [string, PropertyDescriptor] {
  const act = function (this: View, payload: unknown): void {
    const { run } = this;
    const views = run.shortPath;
    if (views === undefined || run.id !== this.runId || run.copy.root.observed) {
      return callAction(runOf(this), name, payload);
    }
    const ports = views.handlers[index]!;
    if (ports.length === 1 && acting === run) callPort(run, ports[0]!, payload);
    else callHandlers(run, ports, payload);
  };
  function get(this: ShortActions): unknown {
    const view = this[OWNER];
    // The JIT removes a bound function that is called at once, but not a closure.
    return view.run.shortPath === undefined ? actionMember(runOf(view), name) : act.bind(view);
  }
  return [name, { get }];
}

function createLayout(conditionNames: string[], actionNames: string[]): Layout {
  // Each run has its own `actions`: one kept from an ended run must outlive a later abort.
  class Actions implements ShortActions {
    declare readonly [OWNER]: View;

    constructor(view: View) {
      this[OWNER] = view;
    }
  }
  const { prototype } = Actions;
  Reflect.deleteProperty(prototype, 'constructor');
  // Without this, the constructor's assignment would have to ask the proxy.
  Object.assign(prototype, { [OWNER]: undefined });
  Object.defineProperties(prototype, Object.fromEntries(actionNames.map(actionAccessor)));
  Object.setPrototypeOf(prototype, actionsBase);
  return { conditions: Object.fromEntries(conditionNames.map(conditionAccessor)), Actions };
}

export function createShortViews({ getters, handlers }: Wiring): ShortViews | undefined {
  if (getters.size + handlers.size > MOST_PORTS) return;
  const names: [string[], string[]] = [[...getters.keys()], [...handlers.keys()]];
  const layoutId = JSON.stringify(names);
  const layout = layouts.get(layoutId) ?? createLayout(...names);
  if (layouts.size > MOST_LAYOUTS) layouts.clear();
  layouts.set(layoutId, layout);

  const views: ShortViews = {
    run: undefined,
    cells: [...getters.values()].map((getter) => ({ getter, readBy: 0, value: undefined })),
    handlers: [...handlers.values()],
    conditions: Object.create(conditionsBase, layout.conditions),
    Actions: layout.Actions,
  };
  Object.defineProperty(views.conditions, OWNER, { value: views });
  return views;
}
