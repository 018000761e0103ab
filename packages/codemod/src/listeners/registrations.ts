import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { originOf, unwrap } from '../analysis/origins.ts';
import { referenceAt } from '../analysis/references.ts';
import { lineOf, nodesIn, refusalAt, returnsOf } from '../analysis/syntax.ts';
import { refuseOwnBindings } from '../redux/own-bindings.ts';

const SELECTORS = ['actionCreator', 'type', 'matcher', 'predicate'] as const;

export type ListenerEffect = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** A `startListening` call that can be read in full. */
export interface Registration {
  readonly call: ts.CallExpression;
  /** The option that picks the actions, and its value. */
  readonly selector: (typeof SELECTORS)[number];
  readonly selection: ts.Expression;
  readonly effect: ListenerEffect;
}

function calleeName({ expression }: ts.CallExpression): string {
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

function optionOf({ arguments: [options] }: ts.CallExpression, key: string): ts.Node | undefined {
  if (!options || !ts.isObjectLiteralExpression(options)) return undefined;
  const option = options.properties.find(
    ({ name }) => name && (name as ts.Identifier).text === key,
  );
  if (option && ts.isShorthandPropertyAssignment(option)) return option.name;
  return option && ts.isPropertyAssignment(option) ? option.initializer : option;
}

/** Every call that adds a listener, under any name, in source order. */
export function findListenerCalls({ file, checker }: Analysis): ts.CallExpression[] {
  return nodesIn(file)
    .filter(ts.isCallExpression)
    .filter((call) => {
      const name = calleeName(call);
      if (/^start\w*Listening$/.test(name)) return call.arguments.length === 1;
      if (!optionOf(call, 'effect') || /^(stop|remove)/.test(name)) return false;
      const callee = checker.getTypeAtLocation(call.expression);
      return /^add\w*Listener$/.test(name) || callee.getProperty('withTypes') !== undefined;
    });
}

/** `(startListening) => { … }`, the way a feature's file hands over its listeners. */
function isInSetUpFunction({ checker, references }: Analysis, call: ts.CallExpression): boolean {
  const setUp = call.parent.parent.parent;
  const owner = ts.isPropertyAccessExpression(call.expression)
    ? call.expression.expression
    : call.expression;
  const callee = ts.isIdentifier(owner) && referenceAt(checker, owner);
  if (!callee || !ts.isParameter(callee.declaration)) return false;
  const isChoice = (node: ts.Node): boolean =>
    ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isBinaryExpression(node);
  const isSometimesCalled = references.some(
    ({ declaration, node }) =>
      (declaration === setUp || declaration === setUp.parent) && ts.findAncestor(node, isChoice),
  );
  return (
    !isSometimesCalled &&
    callee.declaration.parent === setUp &&
    !ts.findAncestor(
      setUp.parent,
      (node) => ts.isFunctionLike(node) || ts.isCallExpression(node),
    ) &&
    returnsOf(setUp).length === 0
  );
}

/** A call that removes all listeners. */
export function findClearing({ file }: Analysis): ts.Node | undefined {
  return nodesIn(file).find(
    (node) => ts.isCallExpression(node) && /^clear(All)?Listeners$/.test(calleeName(node)),
  );
}

function refuseTemporary(
  analysis: Analysis,
  call: ts.CallExpression,
  clearing: ts.Node | undefined,
): void {
  const isPermanent =
    ts.isExpressionStatement(call.parent) &&
    (ts.isSourceFile(call.parent.parent) || isInSetUpFunction(analysis, call));
  const fix = 'Write the trigger by hand, and switch it with enable() and disable().';
  if (!isPermanent) {
    const cause = 'The listener is added at run time, or its unsubscribe function is kept.';
    throw refusalAt(call, `${cause} ${fix}`);
  }
  if (clearing) {
    throw refusalAt(call, `Line ${lineOf(clearing)} clears listeners, but not triggers. ${fix}`);
  }
}

function isAddedAt(effect: ts.Node): boolean {
  const call = ts.findAncestor(effect, ts.isCallExpression);
  return !!call && /^(start|add)/.test(calleeName(call)) && !!optionOf(call, 'effect');
}

/** Written in the call, or under a name in the same file. */
function effectOf({ checker, file, references }: Analysis, option: ts.Node): ListenerEffect {
  const effect = originOf(checker, option as ts.Expression) as ListenerEffect;
  if (
    !ts.isFunctionLike(effect) ||
    !effect.body ||
    effect.asteriskToken ||
    effect.getSourceFile() !== file
  ) {
    throw refusalAt(
      option,
      'The effect is not a plain function of this file. Write it in the call.',
    );
  }
  const name = unwrap(option as ts.Expression);
  // Only a named effect can be given to `stopListening`.
  const named = ts.isIdentifier(name) && referenceAt(checker, name)?.declaration;
  const otherUse = references.find(
    ({ declaration, node }) => declaration === named && !isAddedAt(node),
  );
  if (otherUse) {
    const cause = `Line ${lineOf(otherUse.node)} uses the effect too, and may remove the listener.`;
    throw refusalAt(option, `${cause} Write the trigger by hand, and switch it with disable().`);
  }
  const odd = effect.parameters.find(
    (parameter, index) =>
      index > 1 || parameter.dotDotDotToken || parameter.name.getText() === 'this',
  );
  if (odd) throw refusalAt(odd, 'The parameters cannot be followed. Write them as (action, api).');
  refuseOwnBindings(effect);
  return effect;
}

export function readRegistration(
  analysis: Analysis,
  call: ts.CallExpression,
  clearing: ts.Node | undefined,
): Registration {
  refuseTemporary(analysis, call, clearing);
  const [selector] = SELECTORS.filter((key) => optionOf(call, key));
  const option = optionOf(call, 'effect');
  const options = call.arguments[0] as ts.ObjectLiteralExpression;
  if (!selector || !option || options.properties.length !== 2) {
    const fix =
      'Write them in the call: effect, and one of actionCreator, type, matcher and predicate.';
    throw refusalAt(call, `The listener's options cannot be read. ${fix}`);
  }
  const effect = effectOf(analysis, option);
  return { call, selector, selection: optionOf(call, selector) as ts.Expression, effect };
}
