import { ts } from 'ts-morph';
import { unwrap } from '../analysis/origins.ts';
import { argumentsOf, type Invocation } from './effects.ts';
import type { Saga } from './saga-finder.ts';
import { isStable } from './variables.ts';
import { writeFunction } from './write-function.ts';
import type { Writer } from './writer.ts';

/** So that a call or a member can follow. */
export function asOperand(writer: Writer, node: ts.Expression): string {
  const isOperand = ts.isLeftHandSideExpression(node) && !ts.isFunctionExpression(node);
  return isOperand ? writer.text(node) : `(${writer.text(node)})`;
}

function sagaCallee(writer: Writer, saga: Saga, callee: ts.Expression): string {
  if (unwrap(callee) === (saga as ts.Node)) return `(${writeFunction(writer.setting, saga)})`;
  return writer.setting.nameOf(saga) ?? writer.text(callee);
}

/** The function, and the arguments that go before the given ones. */
function calleeOf(writer: Writer, { callee, saga, self }: Invocation): [string, ...string[]] {
  if (saga) return [sagaCallee(writer, saga, callee), writer.context()];
  if (!self || /^(null|undefined)$/.test(self.getText())) return [asOperand(writer, callee)];
  if (ts.isStringLiteralLike(callee)) {
    const member = /^[a-z_$][\w$]*$/i.test(callee.text)
      ? `.${callee.text}`
      : `[${callee.getText()}]`;
    return [asOperand(writer, self) + member];
  }
  if (writer.checker.getTypeAtLocation(callee).getProperty('charAt'))
    return [`${asOperand(writer, self)}[${writer.text(callee)}]`];
  const isMethod =
    ts.isPropertyAccessExpression(callee) && callee.expression.getText() === self.getText();
  return isMethod
    ? [writer.text(callee)]
    : [`${asOperand(writer, callee)}.call`, writer.text(self)];
}

/** `call` lets a saga be given more than it takes, and a plain call does not. None if it is not. */
function withoutSurplus({ checker }: Writer, target: Invocation): ts.Expression[] | undefined {
  const given = argumentsOf(target);
  const parameters = target.saga?.parameters;
  if (!parameters || parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return undefined;
  const surplus = given.slice(parameters.length);
  return surplus.length > 0 && surplus.every((one) => isStable(checker, one))
    ? given.slice(0, parameters.length)
    : undefined;
}

/** The call itself, without an `await`. `last` follows the given arguments. */
export function writeInvocation(writer: Writer, target: Invocation, ...last: string[]): string {
  const { callee, saga, direct, list, from, spread } = target;
  if (direct && !saga) return writer.textWithin(direct);
  // `call(() => api.load(id))` is the usual way to keep a call's types.
  const isThunk =
    !saga &&
    ts.isArrowFunction(callee) &&
    callee.parameters.length === 0 &&
    !callee.modifiers &&
    !ts.isBlock(callee.body);
  if (isThunk && argumentsOf(target).length === 0)
    return asOperand(writer, callee.body as ts.Expression);

  const [name, ...first] = calleeOf(writer, target);
  const generics = direct?.typeArguments
    ? `<${direct.typeArguments.map(writer.text).join(', ')}>`
    : '';
  const wanted = writer.module.isTyped ? withoutSurplus(writer, target) : undefined;
  const items = wanted?.map(writer.text) ?? (spread ? [`...${writer.text(spread)}`] : []);
  const given =
    list && !wanted
      ? writer.list(list, from, first, last)
      : [...first, ...items, ...last].join(', ');
  return `${name}${generics}(${given})`;
}

/** A function that takes a context and makes the call. */
export function writeTask(writer: Writer, target: Invocation): string {
  const { saga, callee } = target;
  const isBare = saga && !target.spread && argumentsOf(target).length === 0;
  if (isBare && unwrap(callee) === (saga as ts.Node)) return writeFunction(writer.setting, saga);
  return writer.task(callee, () => writeInvocation(writer, target));
}
