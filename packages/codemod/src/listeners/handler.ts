// Rewrites an effect in terms of a handler's context.
import { ts } from 'ts-morph';
import { isAssigned } from '../analysis/origins.ts';
import { isLookup, referenceAt, referencesIn } from '../analysis/references.ts';
import { hasModifier, isInside, refusalAt } from '../analysis/syntax.ts';
import type { Edit } from '../moving/edits.ts';
import type { Replace } from '../moving/rewrite.ts';
import { statementDeletion, statementsOf } from '../moving/statements.ts';
import { isModuleLevel } from '../redux/module-level.ts';
import type { NewModule } from '../redux/new-module.ts';
import type { HandlerText } from '../redux/trigger-text.ts';
import { terminator } from '../stub/text.ts';
import type { ApiUse } from './api-uses.ts';
import { forkToResult } from './helpers.ts';
import type { Listener } from './listener.ts';
import { writeWaitForAction } from './waits.ts';

export const LISTENING_FLAG = 'isListening';

/** Refuses a name that `owner` takes from a function around it. */
export function refuseCaptured({ analysis }: NewModule, owner: ts.Node): Replace {
  return (node) => {
    const declaration = isLookup(node) && referenceAt(analysis.checker, node)?.declaration;
    if (!declaration || isModuleLevel(declaration)) return undefined;
    if (declaration !== owner && isInside(declaration, owner)) return undefined;
    const cause = `"${node.getText()}" belongs to a function, where a trigger cannot reach it.`;
    throw refusalAt(node, `${cause} Move it to module level, or provide it as a condition.`);
  };
}

/** Keeps `{ dispatch }` a shorthand where it can, and makes one of `dispatch: api.dispatch`. */
function inPlaceOf(node: ts.Node, text: string): string | Edit {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent) && parent.name.getText() === text) {
    return { start: parent.getStart(), end: parent.end, text };
  }
  const needsKey = ts.isShorthandPropertyAssignment(parent) && node.getText() !== text;
  return needsKey ? `${node.getText()}: ${text}` : text;
}

export function writeHandler(
  module: NewModule,
  { effect, api }: Listener,
  isActionAny: boolean,
): HandlerText {
  const { checker, source } = module.analysis;
  const usesAt = new Map<ts.Node, ApiUse>(api.uses.map((use) => [use.call ?? use.node, use]));
  const taskParameters = new Map(api.tasks.map((task) => [task.parameters[0] as ts.Node, task]));
  const refuse = refuseCaptured(module, effect);
  const members = new Set<string>();
  let needsContext = false;

  const text = (node: ts.Node): string => module.scope.text(node, replace);

  function contextOf(owner: ts.Node): string {
    const depth = api.tasks.filter((task) => isInside(owner, task)).length;
    if (depth > 0) return module.name('task', `task ${depth}`);
    needsContext = true;
    return module.name('ctx');
  }

  function memberOf(owner: ts.Node, member: string): string {
    if (owner !== effect) return `${contextOf(owner)}.${member}`;
    const name = module.name(member, `context.${member}`);
    members.add(name === member ? name : `${member}: ${name}`);
    return name;
  }

  function convert(use: ApiUse): string | Edit {
    const { member, node, call, owner } = use;
    const given = (): string =>
      module.scope.textWithin(call!, (part) => (part === node ? '' : replace(part)));
    switch (member) {
      case 'delay':
        return memberOf(owner, 'sleep') + given();
      case 'throwIfCancelled':
        return `${memberOf(owner, 'signal')}.throwIfAborted()`;
      case 'pause':
        return `${module.flow('all')}(${contextOf(owner)}, [() => ${text(call!.arguments[0]!)}]).then(([value]) => value)`;
      case 'fork':
        return (
          module.helper('forkToResult', forkToResult) +
          given().replace(/\((\s*)/, (_, gap: string) => `(${gap}${contextOf(owner)},${gap || ' '}`)
        );
      case 'subscribe':
      case 'unsubscribe':
        return `${module.name(LISTENING_FLAG)} = ${member === 'subscribe'}`;
      case 'take':
      case 'condition':
        return writeWaitForAction(module, use, {
          text,
          take: () => memberOf(owner, 'take'),
          context: () => contextOf(owner),
        });
      default:
        return call ? memberOf(owner, member) + given() : inPlaceOf(node, memberOf(owner, member));
    }
  }

  function replace(node: ts.Node): string | Edit | undefined {
    if (api.dropped.includes(node)) return statementDeletion(node);
    const task = taskParameters.get(node);
    if (task) return api.uses.some(({ owner }) => owner === task) ? contextOf(task) : '_';
    const use = usesAt.get(node);
    return use ? convert(use) : refuse(node);
  }

  const [action] = effect.parameters;
  const actionUses = referencesIn(checker, effect.body).filter(
    ({ declaration }) => action && isInside(declaration, action),
  );
  const actionName = action && actionUses.length > 0 && text(action.name);
  if (actionName && !isActionAny)
    members.add(actionName === 'action' ? actionName : `action: ${actionName}`);
  const statements = statementsOf(effect, text(effect.body), source);

  const pattern = members.size > 0 && `{ ${[...members].join(', ')} }`;
  const keyword = actionUses.some(({ node }) => isAssigned(node)) ? 'let' : 'const';
  const untyped =
    actionName && isActionAny && `${keyword} ${actionName} = ${contextOf(effect)}.action as any`;
  const prelude = [
    needsContext && pattern && `${keyword} ${pattern} = ${contextOf(effect)}`,
    untyped,
  ]
    .filter(Boolean)
    .map((line) => line + terminator(statements, source.style) + source.style.eol);
  return {
    // A listener's forks last until a microtask after its effect.
    isAsync: hasModifier(effect, ts.ModifierFlags.Async) || api.tasks.length > 0,
    parameter: needsContext ? contextOf(effect) : pattern || '',
    body: prelude.join('') + statements,
  };
}
