// Rewrites an effect's body in terms of a handler's context.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { statementDeletion, statementsOf } from '../moving/statements.ts';
import { applyEdits, insertion, type Edit } from '../moving/edits.ts';
import { movedText, type Move } from '../moving/move.ts';
import { freeName, isInside, nodesIn } from '../analysis/syntax.ts';
import { stringLiteral, terminator } from '../stub/text.ts';
import { catchAround, type ApiUse } from './api-uses.ts';
import type { Listener } from './listener.ts';
import type { ListenerEffect } from './registrations.ts';

export interface Handler {
  readonly parameters: string;
  /** Unindented. */
  readonly body: string;
}

/** What the wiring must register for a trigger. */
export interface Ports {
  readonly state: boolean;
  /** An action gives back no result and no error, so code that needs them gets the function. */
  readonly dispatch: 'action' | 'condition' | undefined;
}

function isDiscarded(node: ts.Node, effect: ListenerEffect): boolean {
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  const isBranch = ts.isBinaryExpression(parent) && parent.right === node;
  if (isBranch && ['&&', '||'].includes(parent.operatorToken.getText())) {
    return isDiscarded(parent, effect);
  }
  return node === effect.body;
}

function fitsAction({ call }: ApiUse, effect: ListenerEffect): boolean {
  return (
    call?.arguments.length === 1 &&
    !call.questionDotToken &&
    !call.typeArguments &&
    // An inline thunk gets the types of its parameters from the store's dispatch.
    !ts.isFunctionLike(call.arguments[0]) &&
    isDiscarded(call, effect) &&
    !catchAround(call, effect)
  );
}

export function portsOf({ api, effect }: Listener): Ports {
  const dispatches = api.uses.filter(({ member }) => member === 'dispatch');
  const kind = dispatches.every((use) => fitsAction(use, effect)) ? 'action' : 'condition';
  return {
    state: api.uses.some(({ member }) => member === 'getState'),
    dispatch: dispatches.length > 0 ? kind : undefined,
  };
}

/** The names that stay in the body, and which new ones must not hide. */
function namesKept({ api, effect }: Listener): Set<string> {
  const gone = [...effect.parameters.slice(1), ...api.dropped, ...api.uses.map(({ node }) => node)];
  const isKey = (node: ts.Node): boolean =>
    (ts.isPropertyAccessExpression(node.parent) || ts.isPropertyAssignment(node.parent)) &&
    node.parent.name === node;
  const kept = nodesIn(effect)
    .filter(ts.isIdentifier)
    .filter((node) => !isKey(node) && !gone.some((part) => isInside(node, part)));
  return new Set(kept.map(({ text }) => text));
}

function replacement(node: ts.Node, text: string): Edit {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent) && parent.name.getText() === text) {
    return { start: parent.getStart(), end: parent.end, text };
  }
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && node.getText() !== text;
  const key = isShorthand ? `${node.getText()}: ` : '';
  return { start: node.getStart(), end: node.end, text: key + text };
}

/** `delay` takes a negative time or NaN as 0, where `sleep` throws. */
function clampTime(checker: ts.TypeChecker, [time]: readonly ts.Expression[]): Edit[] {
  const type = time && checker.getTypeAtLocation(time);
  if (!time || (type!.isNumberLiteral() && type.value >= 0)) return [];
  return [insertion(time.getStart(), 'Math.max(0, '), insertion(time.end, ') || 0')];
}

function importPathEdits(body: ts.Node, move: Move): Edit[] {
  return nodesIn(body)
    .filter(
      (node) =>
        ts.isImportTypeNode(node) ||
        (ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText())),
    )
    .filter((node) => movedText(node, move) !== node.getText())
    .map((node) => replacement(node, movedText(node, move)));
}

/** `actionCast` follows the rebuilt action, to tie each of several types to its payload. */
export function writeHandler(
  { source, checker }: Analysis,
  listener: Listener,
  move: Move,
  actionCast: string,
): Handler {
  const { effect, api, actionBinding } = listener;
  const { style } = source;
  const ports = portsOf(listener);
  const taken = namesKept(listener);
  const members = new Set<string>();
  const prelude = new Set<string>();

  function fromContext(member: string): string {
    const name = freeName(taken, member);
    members.add(name === member ? name : `${member}: ${name}`);
    return name;
  }
  function declare(preferred: string, value: string): string {
    const name = freeName(taken, preferred);
    prelude.add(`const ${name} = ${value}`);
    return name;
  }
  const read = (name: string): string => `${fromContext('read')}(${stringLiteral(name, style)})`;

  function convert({ member, node, call }: ApiUse): Edit | Edit[] {
    switch (member) {
      case 'getState':
        return call
          ? replacement(call, read('state'))
          : replacement(node, declare('getState', `() => ${read('state')}`));
      case 'dispatch':
        return ports.dispatch === 'action'
          ? replacement(node, `${fromContext('actions')}.dispatch?.`)
          : replacement(node, declare('dispatch', read('dispatch')));
      case 'delay':
        return [replacement(node, fromContext('sleep')), ...clampTime(checker, call!.arguments)];
      case 'throwIfCancelled':
        return replacement(node, `${fromContext('signal')}.throwIfAborted`);
      default:
        return replacement(node, fromContext('signal'));
    }
  }

  if (actionBinding) {
    const event = fromContext('event');
    const fields = actionBinding.fields.map(
      (field) => `${field}: ${event}.${field === 'type' ? 'name' : field}`,
    );
    prelude.add(`${actionBinding.declaration} = { ${fields.join(', ')} }${actionCast}`);
  }
  const edits = [
    ...api.uses.flatMap(convert),
    ...api.dropped.map((node) => statementDeletion(node)),
    ...importPathEdits(effect.body, move),
  ];
  const text = applyEdits(source.text.slice(0, effect.body.end), edits);
  const statements = statementsOf(effect, text.slice(effect.body.getStart()), source);
  const semicolon = terminator(statements, style);
  return {
    parameters: members.size > 0 ? `{ ${[...members].join(', ')} }` : '',
    body: [...[...prelude].map((line) => line + semicolon), statements].join(style.eol),
  };
}
