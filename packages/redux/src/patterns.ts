import type { Patterns } from '@triggery/core/internal';
import { isAction } from './middleware.ts';
import type { States } from './reduction-order.ts';

type Predicate = (action: unknown, state: unknown, originalState: unknown) => unknown;

/** The type of a string or an action creator. Older creators tell theirs by `toString`. */
function typeOf(pattern: unknown): unknown {
  if (typeof pattern !== 'function') return pattern;
  if ('type' in pattern) return pattern.type;
  return Object.hasOwn(pattern, 'toString') ? String(pattern) : pattern;
}

/** Sorts a pattern or a list of them into action types and predicates. */
export function readPatterns(given: unknown, triggerId: string, field: string): Patterns {
  const refuse = (fix: string): never => {
    throw new Error(`[triggery] Trigger "${triggerId}": "${field}" ${fix}.`);
  };
  const names: string[] = [];
  const predicates: Predicate[] = [];
  for (const pattern of Array.isArray(given) ? given : [given]) {
    const type = typeOf(pattern);
    if (type === '*') refuse('has no wildcard. Give it () => true');
    if (typeof type === 'string') names.push(type);
    else if (typeof type === 'function' && !('typePrefix' in type))
      predicates.push(type as Predicate);
    else
      refuse(
        'takes action types, creators with a type, and predicates. Of a thunk, give pending, fulfilled or rejected',
      );
  }
  if (field !== 'cancelOn' && !names.length && !predicates.length) refuse('needs an action');

  function passes(predicate: Predicate, action: unknown, states?: States): unknown {
    const answer = predicate(action, states?.reduced, states?.original);
    // It is a creator, or async, and would let every action through.
    const isNoAnswer =
      isAction(answer) || typeof answer === 'function' || answer instanceof Promise;
    return isNoAnswer && answer !== action
      ? refuse('was given a function that is no predicate. Give the action type')
      : answer;
  }
  // The runtime's other events are no actions.
  const test: Patterns['test'] = ({ name, payload, states }) =>
    isAction(payload) &&
    payload.type === name &&
    predicates.some((each) => passes(each, payload, states as States));
  return { names, test: predicates.length ? test : undefined };
}
