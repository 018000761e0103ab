// The module that joins the new triggers to a store. It is printed, for the user to save.
import { dirname } from 'node:path';
import type { Analysis } from '../analysis/analysis.ts';
import { planMove } from '../moving/move.ts';
import { importLine, stringLiteral, type Style } from '../stub/text.ts';
import type { ListenedAction } from './action-types.ts';
import { portsOf } from './handler.ts';
import type { Listener } from './listener.ts';
import { ModuleScope } from './module-scope.ts';
import type { TriggerFile } from './trigger-file.ts';

function unresolvedActions(listeners: readonly Listener[]): ListenedAction[] {
  const actions = listeners.flatMap(({ actions }) => actions).filter((one) => !one.isResolved);
  return [...new Map(actions.map((action) => [action.eventName, action])).values()];
}

/** The names that the wiring takes from the source file. Throws if it cannot reach one. */
export function wiringScope(analysis: Analysis, listeners: readonly Listener[]): ModuleScope {
  const move = planMove(analysis, 'triggers', dirname(analysis.source.path), false);
  const scope = new ModuleScope(analysis, move);
  for (const { expression } of unresolvedActions(listeners)) scope.provideFor(expression);
  return scope;
}

/** Passes an action whose type is known only at run time on to the event that stands for it. */
function forwarding({ eventName, expression, isCreator }: ListenedAction, style: Style): string[] {
  const type = isCreator ? `${expression.getText()}.type` : expression.getText();
  const name = stringLiteral(eventName, style);
  const forward = `runtime.on(${type}, (payload) => runtime.fire(${name}, payload))`;
  return [`if (String(${type}) !== ${name}) {`, style.indent + forward + style.semicolon, '}'];
}

function registrations({ listener, names }: TriggerFile, style: Style): string[] {
  const { state, dispatch } = portsOf(listener);
  const register = (kind: string, port: string, value: string): string =>
    `runtime.register${kind}(${names.identifier}.id, ${stringLiteral(port, style)}, ${value})`;
  return [
    ...(state ? [register('Condition', 'state', 'store.getState')] : []),
    ...(dispatch === 'action' ? [register('Action', 'dispatch', 'store.dispatch')] : []),
    ...(dispatch === 'condition'
      ? [register('Condition', 'dispatch', '() => store.dispatch')]
      : []),
  ];
}

export function renderWiring(analysis: Analysis, files: readonly TriggerFile[]): string {
  if (!files[0]) return '';
  const { style, language } = analysis.source;
  const { prefix } = files[0].move;
  const { indent, semicolon } = style;
  const listeners = files.map(({ listener }) => listener);
  const scope = wiringScope(analysis, listeners);
  const ports = files.flatMap((file) => registrations(file, style));
  const storeType =
    language === 'ts' ? ': { getState(): unknown; dispatch(action: any): unknown }' : '';

  return [
    importLine('{ createRuntime }', `${prefix}core`, style),
    importLine('{ triggeryMiddleware }', `${prefix}redux/source`, style),
    ...scope.imports(),
    ...files.map(({ names, move }) =>
      importLine(`{ ${names.identifier} }`, move.triggerSpecifier, style),
    ),
    '',
    ...scope.declarations(),
    'export const runtime = createRuntime({',
    `${indent}triggers: [`,
    ...files.map(({ names }) => `${indent.repeat(2)}${names.identifier},`),
    `${indent}],`,
    `})${semicolon}`,
    ...unresolvedActions(listeners).flatMap((action) => forwarding(action, style)),
    '',
    '// In configureStore: middleware: (defaults) => defaults().concat(triggerMiddleware)',
    `export const triggerMiddleware = triggeryMiddleware(runtime)${semicolon}`,
    '',
    '// Call this once, as soon as the store is made.',
    `export function connectTriggers(${ports.length > 0 ? '' : '_'}store${storeType}) {`,
    ...ports.map((line) => indent + line + semicolon),
    '}',
    '',
  ].join(style.eol);
}
