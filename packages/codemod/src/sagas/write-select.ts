import { ts } from 'ts-morph';
import { referencesIn } from '../analysis/references.ts';
import { enclosingFunction } from '../analysis/syntax.ts';
import { asOperand } from './write-invocation.ts';
import type { Writer } from './writer.ts';

/** `(state) => state.user` is written in place, as `ctx.getState().user`. */
function writeInPlace(writer: Writer, selector: ts.Expression, state: string): string | undefined {
  if (
    !ts.isArrowFunction(selector) ||
    ts.isBlock(selector.body) ||
    selector.parameters.length !== 1
  )
    return undefined;
  const parameter = selector.parameters[0]!;
  const uses = referencesIn(writer.checker, selector.body).filter(
    ({ declaration }) => declaration === parameter,
  );
  const [use] = uses;
  if (
    uses.length !== 1 ||
    enclosingFunction(use!.node) !== selector ||
    ts.isShorthandPropertyAssignment(use!.node.parent)
  )
    return undefined;

  const { isLoose, stateName } = writer.setting;
  const { type } = parameter;
  const declared =
    type && type.getText() !== stateName && `${stateName ? 'unknown as ' : ''}${writer.text(type)}`;
  const typed = writer.cast(state, declared || (isLoose && !type ? 'any' : undefined));
  writer.overrides.set(use!.node, () => (typed === state ? state : `(${typed})`));
  return asOperand(writer, selector.body);
}

export function writeSelect(writer: Writer, { arguments: given }: ts.CallExpression): string {
  const [selector] = given;
  const state = `${writer.context()}.getState()`;
  if (!selector) return state;
  const inPlace = given.length === 1 && writeInPlace(writer, selector, state);
  return (
    inPlace ||
    `${asOperand(writer, selector)}(${writer.list(given, 1, [writer.cast(state, writer.setting.isLoose ? 'any' : undefined)])})`
  );
}
