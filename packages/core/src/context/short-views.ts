// A proxy costs more than the rest of a synchronous run, so the short path uses plain accessors.
// Copies with the same port names share them, which lets the JIT treat their views as one class.
import type { Fire, Run, ShortViews, Wiring } from '../engine/state.ts';
import { actionMember } from './actions.ts';
import { callGetter } from './conditions.ts';
import { callAction, callHandlers } from './perform.ts';
import { FIRE, OWNER, RUN_ID, runOf, type View } from './view.ts';

/** Each change of ports may build a layout, so a copy with more than this goes without. */
const MOST_PORTS = 64;

/** Port names may be made up at run time, so the cache starts afresh at this size. */
const MOST_LAYOUTS = 250;

interface Layout {
  readonly conditions: PropertyDescriptorMap;
  readonly Actions: ShortViews['Actions'];
}

const layouts = new Map<string, Layout>();

// Not `Object.prototype`: a condition named `constructor` is undefined until it is provided.
const conditionsBase: object = Object.create(null);

// Answers for the timings, and for handlers registered after the view was made.
const actionsBase = new Proxy(conditionsBase, {
  get: (_, name: string, view: View) => actionMember(runOf(view), name),
});

function conditionAccessor(name: string, index: number): [string, PropertyDescriptor] {
  function get(this: { [OWNER]: ShortViews }): unknown {
    const { run, cells } = this[OWNER];
    const cell = cells[index]!;
    if (!run?.fire || run.phase === 'ended') return cell.getter();
    if (cell.readBy !== run.id) {
      cell.value = callGetter(run, cell.getter);
      cell.readBy = run.id;
    }
    return cell.value;
  }
  return [name, { get, enumerable: true }];
}

/** The copy's views, if no port has changed and no run has been aborted since this one was made. */
function openViews(run: Run): ShortViews | undefined {
  const views = run.copy.shortPath;
  return views && views.run === run ? views : undefined;
}

function actionAccessor(name: string, index: number): [string, PropertyDescriptor] {
  const act = function (this: View, payload: unknown): void {
    const run = this[OWNER];
    const views = run.fire === this[FIRE] && openViews(run);
    if (views) callHandlers(run, views.handlers[index]!, payload);
    else callAction(runOf(this), name, payload);
  };
  function get(this: View): unknown {
    // The JIT removes a bound function that is called at once, but not a closure.
    return openViews(this[OWNER]) ? act.bind(this) : actionMember(runOf(this), name);
  }
  return [name, { get }];
}

function createLayout(conditionNames: string[], actionNames: string[]): Layout {
  // Each run has its own `actions`: one kept from an ended run must outlive a later abort.
  class Actions implements View {
    declare [OWNER]: Run;
    declare readonly [RUN_ID]: number;
    declare readonly [FIRE]: Fire;

    constructor(run: Run) {
      this[OWNER] = run;
      this[RUN_ID] = run.id;
      this[FIRE] = run.fire;
    }
  }
  const { prototype } = Actions;
  Reflect.deleteProperty(prototype, 'constructor');
  // Without these, the constructor's assignments would have to ask the proxy.
  Object.assign(prototype, { [OWNER]: undefined, [RUN_ID]: undefined, [FIRE]: undefined });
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
