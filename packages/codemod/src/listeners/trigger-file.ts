import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { planMove, type Move } from '../moving/move.ts';
import { containsJsx, nodesIn } from '../analysis/syntax.ts';
import { reindent } from '../files/indentation.ts';
import type { TriggerNames } from '../stub/names.ts';
import { stringLiteral } from '../stub/text.ts';
import { HANDLER_DEPTH, renderTriggerStub } from '../stub/trigger-stub.ts';
import { memberType, resultType, type ListenedAction } from './action-types.ts';
import { portsOf, writeHandler } from './handler.ts';
import type { Listener } from './listener.ts';
import { ModuleScope } from './module-scope.ts';

export interface TriggerFile {
  readonly listener: Listener;
  readonly names: TriggerNames;
  readonly move: Move;
  readonly content: string;
}

/** A payload's type is spelt out or, where that does not compile, derived from the creator. */
export type PayloadTypes = 'spelt' | 'derived';

interface Schema {
  readonly payloads: readonly string[];
  readonly conditions: readonly string[];
}

function schemaOf(
  { checker }: Analysis,
  listener: Listener,
  scope: ModuleScope,
  payloadTypes: PayloadTypes,
): Schema {
  const { call, effect, actions, actionBinding } = listener;
  const [action, api] = effect.parameters.map((node) => checker.getTypeAtLocation(node));
  // Where the types cannot be found, the effect was not checked either.
  const text = (type: ts.Type | undefined): string => (type ? scope.typeText(type, call) : 'any');

  function payloadOf({ expression, isCreator }: ListenedAction): string {
    const made = isCreator ? resultType(checker.getTypeAtLocation(expression)) : action;
    const payload = memberType(checker, made, 'payload');
    if (!payload) return actionBinding && action!.flags & ts.TypeFlags.Any ? 'any' : 'unknown';
    if (payloadTypes === 'spelt' || !isCreator) return text(payload);
    scope.provideFor(expression);
    return `ReturnType<typeof ${expression.getText()}>['payload']`;
  }

  const ports = portsOf(listener);
  const conditions: string[] = [];
  if (ports.state) {
    conditions.push(`state: ${text(resultType(memberType(checker, api, 'getState')))}`);
  }
  if (ports.dispatch === 'condition') {
    conditions.push(`dispatch: ${text(memberType(checker, api, 'dispatch'))}`);
  }
  return { payloads: actions.map(payloadOf), conditions };
}

export function renderTriggerFile(
  analysis: Analysis,
  listener: Listener,
  names: TriggerNames,
  folder: string,
  payloadTypes: PayloadTypes,
): TriggerFile {
  const { source } = analysis;
  const { style, language } = source;
  const { effect, actions, api, actionBinding } = listener;
  const move = planMove(analysis, names.fileStem, folder, containsJsx(nodesIn(effect)));
  const scope = new ModuleScope(analysis, move);
  scope.provideFor(effect.body, effect);
  if (actionBinding) scope.provideFor(effect.parameters[0]!.name, effect);

  const isTyped = language === 'ts';
  const { payloads, conditions }: Schema = isTyped
    ? schemaOf(analysis, listener, scope, payloadTypes)
    : { payloads: [], conditions: [] };
  const events = actions.map(({ eventName }) => stringLiteral(eventName, style));
  const variants = events.map((event, index) => `{ type: ${event}; payload: ${payloads[index]} }`);
  const needsCast = isTyped && events.length > 1 && actionBinding?.fields.length === 2;
  const cast = needsCast ? ` as ${variants.join(' | ')}` : '';
  const handler = writeHandler(analysis, listener, move, cast);
  const ports = portsOf(listener);

  const content = renderTriggerStub({
    names,
    language,
    style,
    prefix: move.prefix,
    imports: scope.imports(),
    declarations: scope.declarations(),
    events: actions.map(({ eventName }, index) => ({
      name: eventName,
      payloadType: payloads[index],
    })),
    curried: conditions.length > 0,
    conditionsType: conditions.length > 0 ? `{ ${conditions.join('; ')} }` : undefined,
    actionsType: ports.dispatch === 'action' ? '{ dispatch: object }' : undefined,
    required: [
      ...(ports.state ? ['state'] : []),
      ...(ports.dispatch === 'condition' ? ['dispatch'] : []),
    ],
    config: {
      schedule: 'sync',
      concurrency: api.takesLatest ? 'take-latest' : 'take-every',
      // A cancelled listener can still dispatch.
      ...(api.takesLatest && ports.dispatch === 'action' && { staleActions: 'allow' }),
    },
    async: true,
    parameters: handler.parameters,
    todo: 'give what this reads and does conditions and actions of their own.',
    body: reindent(handler.body, '', style.indent.repeat(HANDLER_DEPTH), source),
  });
  return { listener, names, move, content };
}
