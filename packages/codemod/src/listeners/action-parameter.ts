// An event carries an action's type and payload, and nothing else of it.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isInside, refusalAt } from '../analysis/syntax.ts';
import { isPlain, type ListenedAction } from './action-types.ts';
import type { ListenerEffect } from './registrations.ts';

const CARRIED = ['type', 'payload'];
const FIX = "Put what it needs in the action's payload, or keep this listener.";

/** How the handler declares what was the effect's first parameter. */
export interface ActionBinding {
  /** `const action`, or `const { payload }`. */
  readonly declaration: string;
  readonly fields: readonly string[];
}

function refuseLostField(node: ts.Node, field: string): void {
  if (CARRIED.includes(field)) return;
  throw refusalAt(node, `The effect reads action.${field}, which an event does not carry. ${FIX}`);
}

function fieldsOf(pattern: ts.ObjectBindingPattern): string[] {
  return pattern.elements.map((element) => {
    const field = (
      element.dotDotDotToken ? element : (element.propertyName ?? element.name)
    ).getText();
    refuseLostField(element, field);
    return field;
  });
}

function withCasts(node: ts.Node): ts.Node {
  const { parent } = node;
  const isCast = ts.isAssertionExpression(parent) || ts.isParenthesizedExpression(parent);
  return isCast ? withCasts(parent) : node;
}

function checkUse(use: ts.Node, allPlain: boolean): void {
  const { parent } = withCasts(use);
  if (ts.isPropertyAccessExpression(parent)) return refuseLostField(parent, parent.name.text);
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    return void fieldsOf(parent.name);
  }
  const isTypeTest = ts.isCallExpression(parent) && parent.expression.getText().endsWith('.match');
  if (isTypeTest || allPlain) return;
  const cause = 'The whole action is used, and an event does not carry its meta or error.';
  throw refusalAt(use, `${cause} ${FIX}`);
}

function isReassigned(node: ts.Node): boolean {
  const { parent } = node;
  return (
    !ts.isPropertyAccessExpression(parent) &&
    /^(\+\+|--|[\w$]+\s*(\+\+|--|[-+*/%&|^?]*=(?![=>])))/.test(parent.getText())
  );
}

/** None if the effect does not use its action. */
export function bindAction(
  { checker, references }: Analysis,
  { parameters: [parameter] }: ListenerEffect,
  actions: readonly ListenedAction[],
): ActionBinding | undefined {
  const uses = references
    .filter(({ declaration }) => parameter && isInside(declaration, parameter))
    .map(({ node }) => node);
  if (!parameter || uses.length === 0) return undefined;

  const declaration = `${uses.some(isReassigned) ? 'let' : 'const'} ${parameter.name.getText()}`;
  if (ts.isObjectBindingPattern(parameter.name)) {
    return { declaration, fields: [...new Set(fieldsOf(parameter.name))] };
  }
  const allPlain = actions.every((action) => isPlain(checker, action));
  for (const use of uses) checkUse(use, allPlain);
  return { declaration, fields: CARRIED };
}
