// Finds the `type` strings that a listener answers to, without running the user's code.
import { ts } from 'ts-morph';
import { originOf } from '../analysis/origins.ts';
import { nodesIn } from '../analysis/syntax.ts';
import { toKebabCase } from '../stub/names.ts';
import type { Registration } from './registrations.ts';

export interface ListenedAction {
  /** The action's type or, if only run time can tell that, a name made from the code. */
  readonly eventName: string;
  /** What the trigger is named after. */
  readonly words: string;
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
function lifecycleType(
  checker: ts.TypeChecker,
  thunk: ts.Expression,
  stage: string,
): string | undefined {
  const prefix = firstString(checker, argumentsTo(checker, 'createAsyncThunk', thunk));
  return prefix && `${prefix}/${stage}`;
}

function creatorType(checker: ts.TypeChecker, creator: ts.Expression): string | undefined {
  const declared = literalOf(memberType(checker, checker.getTypeAtLocation(creator), 'type'));
  if (declared) return declared;
  // Thunks, and `createAction` with a payload's type given, declare a plain `string`.
  const origin = originOf(checker, creator) as ts.Expression;
  return ts.isPropertyAccessExpression(origin) && LIFECYCLE.includes(origin.name.text)
    ? lifecycleType(checker, origin.expression, origin.name.text)
    : firstString(checker, argumentsTo(checker, 'createAction', origin));
}

function withoutMatch(matcher: ts.Expression): ts.Expression {
  const isMatchMethod = ts.isPropertyAccessExpression(matcher) && matcher.name.text === 'match';
  return isMatchMethod ? matcher.expression : matcher;
}

function alternativesOf(checker: ts.TypeChecker, matcher: ts.Expression): ts.Expression[] {
  const parts = argumentsTo(checker, 'isAnyOf', matcher);
  return parts?.length
    ? parts.flatMap((part) => alternativesOf(checker, part))
    : [withoutMatch(matcher)];
}

/** The creators of a matcher that only lists some. A trigger finds its actions faster by those. */
export function listedCreators(
  checker: ts.TypeChecker,
  matcher: ts.Expression,
): ts.Expression[] | undefined {
  const parts = alternativesOf(checker, matcher);
  const isListed = (part: ts.Expression): boolean =>
    part.getSourceFile() === matcher.getSourceFile() &&
    matcher.pos <= part.pos &&
    part.end <= matcher.end &&
    !!memberType(checker, checker.getTypeAtLocation(part), 'type');
  return parts.every(isListed) ? parts : undefined;
}

/** `api.endpoints.logIn.matchFulfilled` gives `logIn Fulfilled`, and a predicate the creator that it tests. */
function wordsFor(matcher: ts.Expression): string {
  if (!ts.isFunctionLike(matcher))
    return matcher.getText().replace(/^.*\bendpoints\.|\bmatch(?=[A-Z])/g, '');
  const test = nodesIn(matcher).find(
    (node) => ts.isPropertyAccessExpression(node) && /^match/.test(node.name.text),
  );
  return test ? wordsFor(withoutMatch(test as ts.Expression)) : 'predicate';
}

export function listenedActions(
  checker: ts.TypeChecker,
  { selector, selection }: Registration,
): ListenedAction[] {
  if (selector === 'type') {
    const eventName =
      literalOf(checker.getTypeAtLocation(selection)) ?? toKebabCase(selection.getText());
    return [{ eventName, words: eventName }];
  }
  const actions = alternativesOf(checker, selection).map((part) => {
    const words = wordsFor(part);
    return { eventName: creatorType(checker, part) ?? toKebabCase(words), words };
  });
  return [...new Map(actions.map((action) => [action.eventName, action])).values()];
}
