import { isAction, type Action, type StoreApi, type StoreMiddleware } from './middleware.ts';

/** The store's state on both sides of an action's reducer. */
export interface States {
  readonly original: unknown;
  readonly reduced: unknown;
}

interface Reduction {
  readonly name: string;
  readonly payload: Action;
  readonly states: States;
}

/** A dispatch that is on its way through the rest of the store's middleware. */
interface Dispatch {
  readonly action: Action;
  /** The state when it last had the store to itself. */
  state: unknown;
  isPlaced: boolean;
}

function reductionOf(action: Action, original: unknown, reduced: unknown): Reduction {
  return { name: action.type, payload: action, states: { original, reduced } };
}

/**
 * Tells of actions in the order in which they were reduced. A subscriber or a later middleware can
 * dispatch within a dispatch, before or after its reducer; a change of state shows which.
 */
export function inReductionOrder(
  store: StoreApi,
  onReduced: (reductions: readonly Reduction[]) => void,
): ReturnType<StoreMiddleware> {
  const reduced: Reduction[] = [];
  let current: Dispatch | undefined;

  function placeIfReduced(dispatch: Dispatch): void {
    if (dispatch.isPlaced || store.getState() === dispatch.state) return;
    dispatch.isPlaced = true;
    reduced.push(reductionOf(dispatch.action, dispatch.state, store.getState()));
  }

  return (next) => (action) => {
    // Thunks and promises pass through here too, if their middleware comes later.
    if (!isAction(action)) return next(action as never);
    const outer = current;
    if (outer) placeIfReduced(outer);
    const position = reduced.length;
    const state = store.getState();
    const dispatch = (current = { action, state, isPlaced: false });
    let hasReturned = false;
    try {
      const result = next(action as never);
      hasReturned = true;
      return result;
    } finally {
      placeIfReduced(dispatch);
      // One that changed nothing counts as reduced before what it led to.
      if (hasReturned && !dispatch.isPlaced) {
        reduced.splice(position, 0, reductionOf(action, state, state));
      }
      current = outer;
      if (outer) outer.state = store.getState();
      else onReduced(reduced.splice(0));
    }
  };
}
