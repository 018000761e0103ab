// Finds the `type` strings that a listener answers to, without running the user's code.
import { ts } from 'ts-morph';
import { refusalAt } from '../analysis/syntax.ts';
import { toKebabCase } from '../stub/names.ts';
import type { Registration } from './registrations.ts';

export interface ListenedAction {
  /** The action's type or, if only run time can tell that, a name made from `expression`. */
  readonly eventName: string;
  readonly isResolved: boolean;
  /** The action creator, or the value of the `type` option. */
  readonly expression: ts.Expression;
  readonly isCreator: boolean;
}

const LIFECYCLE = ['pending', 'fulfilled', 'rejected'];

export function memberType(
  checker: ts.TypeChecker,
  type: ts.Type | undefined,
  name: string,
): ts.Type | undefined {
  const member = type?.getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

export function resultType(type: ts.Type | undefined): ts.Type | undefined {
  return type?.getCallSignatures()[0]?.getReturnType();
}

function literalOf(type: ts.Type | undefined): string | undefined {
  return type?.isStringLiteral() ? type.value : undefined;
}

/** Follows constants and imports to the expression that made a value. */
function originOf(checker: ts.TypeChecker, start: ts.Expression): ts.Expression {
  const seen = new Set<ts.Expression>();
  let node = start;
  while (!seen.has(node)) {
    seen.add(node);
    let symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration)) break;
    if (declaration.parent.flags & ts.NodeFlags.Const) node = declaration.initializer ?? node;
  }
  return node;
}

/** The arguments, if a value was made by this function of Redux Toolkit. */
function argumentsTo(
  checker: ts.TypeChecker,
  factory: string,
  value: ts.Expression,
): readonly ts.Expression[] | undefined {
  const call = originOf(checker, value);
  if (!ts.isCallExpression(call)) return undefined;
  return isToolkitFunction(checker, factory, call.expression) ? call.arguments : undefined;
}

function isToolkitFunction(checker: ts.TypeChecker, name: string, callee: ts.Expression): boolean {
  const origin = originOf(checker, callee);
  const typed = ts.isCallExpression(origin) && origin.expression;
  if (typed && ts.isPropertyAccessExpression(typed) && typed.name.text === 'withTypes') {
    return isToolkitFunction(checker, name, typed.expression);
  }
  const isMember = ts.isPropertyAccessExpression(origin);
  const binding = checker.getSymbolAtLocation(isMember ? origin.expression : origin)
    ?.declarations?.[0];
  const from = binding && ts.findAncestor(binding, ts.isImportDeclaration);
  if (!from || !/^.@reduxjs\/toolkit/.test(from.moduleSpecifier.getText())) return false;
  if (isMember) return origin.name.text === name;
  return ts.isImportSpecifier(binding) && (binding.propertyName ?? binding.name).text === name;
}

function firstString(
  checker: ts.TypeChecker,
  values: readonly ts.Expression[] | undefined,
): string | undefined {
  return values?.[0] && literalOf(checker.getTypeAtLocation(values[0]));
}

/** The type of a thunk's lifecycle action. */
export function lifecycleType(
  checker: ts.TypeChecker,
  thunk: ts.Expression,
  stage: string,
): string | undefined {
  const prefix = firstString(checker, argumentsTo(checker, 'createAsyncThunk', thunk));
  return prefix && `${prefix}/${stage}`;
}

export function creatorType(checker: ts.TypeChecker, creator: ts.Expression): string | undefined {
  const declared = literalOf(memberType(checker, checker.getTypeAtLocation(creator), 'type'));
  if (declared) return declared;
  // Thunks, and `createAction` with a payload's type given, declare a plain `string`.
  const origin = originOf(checker, creator);
  return ts.isPropertyAccessExpression(origin) && LIFECYCLE.includes(origin.name.text)
    ? lifecycleType(checker, origin.expression, origin.name.text)
    : firstString(checker, argumentsTo(checker, 'createAction', origin));
}

/** Whether the action is known to hold nothing but a type and a payload. */
export function isPlain(checker: ts.TypeChecker, action: ListenedAction): boolean {
  if (!action.isCreator) return false;
  const members = resultType(checker.getTypeAtLocation(action.expression))?.getProperties();
  if (!members?.length)
    return argumentsTo(checker, 'createAction', action.expression)?.length === 1;
  return members.every(({ name }) => name === 'type' || name === 'payload');
}

function matchedBy(checker: ts.TypeChecker, matcher: ts.Expression): ListenedAction[] {
  const alternatives = argumentsTo(checker, 'isAnyOf', matcher);
  if (alternatives?.length) return alternatives.flatMap((part) => matchedBy(checker, part));

  const isMatchMethod = ts.isPropertyAccessExpression(matcher) && matcher.name.text === 'match';
  const expression = isMatchMethod ? matcher.expression : matcher;
  const eventName = creatorType(checker, expression);
  if (eventName) return [{ eventName, isResolved: true, expression, isCreator: true }];
  throw refusalAt(
    matcher,
    'The matcher is not a list of known action types. ' +
      "Use isAnyOf with action creators, or list the types in a trigger's events by hand.",
  );
}

export function listenedActions(
  checker: ts.TypeChecker,
  { selector, selection }: Registration,
): ListenedAction[] {
  if (selector === 'predicate') {
    throw refusalAt(
      selection,
      'A predicate sees every action and the previous state, and a trigger lists its events. ' +
        'List the action types and test them in "when", or fire on a change with fromStore.',
    );
  }
  if (selector === 'matcher') {
    const actions = matchedBy(checker, selection);
    return [...new Map(actions.map((action) => [action.eventName, action])).values()];
  }
  const isCreator = selector === 'actionCreator';
  const type = isCreator
    ? creatorType(checker, selection)
    : literalOf(checker.getTypeAtLocation(selection));
  const eventName = type ?? toKebabCase(selection.getText());
  return [{ eventName, isResolved: type !== undefined, expression: selection, isCreator }];
}
