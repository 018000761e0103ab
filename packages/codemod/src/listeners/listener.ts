import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { bindAction, type ActionBinding } from './action-parameter.ts';
import { listenedActions, type ListenedAction } from './action-types.ts';
import { readApiUsage, type ApiUsage } from './api-uses.ts';
import { readRegistration, type Registration } from './registrations.ts';

/** A listener whose effect a handler can repeat. */
export interface Listener extends Registration {
  readonly actions: readonly ListenedAction[];
  readonly actionBinding: ActionBinding | undefined;
  readonly api: ApiUsage;
}

/** Throws a `CodemodError` for a listener that has to be left. */
export function readListener(
  analysis: Analysis,
  call: ts.CallExpression,
  changesFolder: boolean,
): Listener {
  const registration = readRegistration(analysis, call, changesFolder);
  const actions = listenedActions(analysis.checker, registration);
  const api = readApiUsage(analysis, registration.effect);
  const actionBinding = bindAction(analysis, registration.effect, actions);
  return { ...registration, actions, api, actionBinding };
}
