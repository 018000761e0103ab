import { addAwaitedListener, connectPort } from '@triggery/core/internal';
import { guard } from './changes.ts';
import { settingAt } from './config.ts';
import { checksUnlessProduction } from './misuse.ts';
import { runCommand } from './parts/commands.ts';
import { addPart, partOf } from './parts/table.ts';
import type { Activation, AppState } from './state.ts';
import type { FeatureContext, Logger } from './types/feature.ts';

export function createContext(app: AppState, activation: Activation): FeatureContext {
  const { runtime, host } = app;
  const { id } = activation.entry;
  // Once the feature has stopped, `?.` skips the argument too: late code registers nothing.
  const port =
    (kind: 'condition' | 'subscriber'): FeatureContext['condition'] =>
    (trigger, name, fn) =>
      void activation.undo?.add(connectPort(runtime, kind, trigger, name, fn));

  const logger = {} as Logger;
  for (const level of ['debug', 'info', 'warn', 'error'] as const) {
    logger[level] = (...values) => app.logger[level](`[${id}]`, ...values);
  }

  const context: FeatureContext = {
    config: activation.plan.config,
    setting: (path) => settingAt(app.config, path),
    host,
    logger,
    runtime,
    signal: activation.controller.signal,
    provide: (service, value) => addPart(app, activation, service, value),
    get: (service) => partOf(app, service).value as never,
    handle: (command, handler, { timeout = Infinity } = {}) =>
      addPart(app, activation, command, [handler, timeout]),
    run: (command, ...args) => runCommand(app, command, ...args) as never,
    add: (registry, itemId, item) => addPart(app, activation, registry, item, itemId),
    condition: port('condition'),
    action: port('subscriber') as FeatureContext['action'],
    on(...args: unknown[]) {
      // A trigger before the name is only there for its types.
      const [name, listener] = args.slice(-2) as [string, (payload: unknown) => unknown];
      if (activation.undo) addAwaitedListener(runtime, activation.undo, name, listener);
    },
    fire: (name, ...payload) => activation.undo && runtime.fire(name, ...payload),
    onDispose(callback) {
      // Wrapped, so that one function given twice is called twice.
      if (!activation.undo?.add(() => callback())) {
        void guard(app, `Feature "${id}": dispose`, callback);
      }
    },
  };
  checksUnlessProduction()?.contextMembers(context, app, activation);
  return context;
}
