import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { listenedActions, type ListenedAction } from './action-types.ts';
import { readApiUsage, type ApiUsage } from './api-uses.ts';
import { readRegistration, type Registration } from './registrations.ts';

/** A listener whose effect a handler can repeat. */
export interface Listener extends Registration {
  readonly analysis: Analysis;
  readonly actions: readonly ListenedAction[];
  readonly api: ApiUsage;
}

/** Throws a `CodemodError` for a listener that has to be left. */
export function readListener(
  analysis: Analysis,
  call: ts.CallExpression,
  clearing: ts.Node | undefined,
): Listener {
  const registration = readRegistration(analysis, call, clearing);
  const actions = listenedActions(analysis.checker, registration);
  const api = readApiUsage(analysis.checker, registration.effect);
  return { ...registration, analysis, actions, api };
}
