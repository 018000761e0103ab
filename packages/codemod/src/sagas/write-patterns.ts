import { ts } from 'ts-morph';
import { unwrap } from '../analysis/origins.ts';
import { isList } from './invocations.ts';
import { asOperand } from './write-invocation.ts';
import type { Writer } from './writer.ts';

const EVERY_ACTION = '() => true';

/** How the compiler knows a pattern's action: by itself, from a creator with only `toString`, or not. */
type Typing = 'known' | 'by-creator' | 'unknown';

function itemsOf(pattern: ts.Expression): readonly ts.Expression[] {
  return ts.isArrayLiteralExpression(pattern) ? pattern.elements : [pattern];
}

function typingOf(checker: ts.TypeChecker, pattern: ts.Expression): Typing {
  const type = checker.getTypeAtLocation(pattern);
  const [signature] = type.getCallSignatures();
  if (!signature) return 'unknown';
  if (type.getProperty('type') || checker.getTypePredicateOfSignature(signature)) return 'known';
  return signature.getReturnType().getProperty('type') ? 'by-creator' : 'unknown';
}

export function writePattern(writer: Writer, pattern: ts.Expression | undefined): string {
  if (!pattern) return EVERY_ACTION;
  const { checker, module, setting } = writer;
  const items = itemsOf(pattern);
  return module.scope.text(pattern, (node) => {
    if (!items.includes(node as ts.Expression)) return writer.replace(node);
    const type = checker.getTypeAtLocation(node);
    if (type.isStringLiteral() && type.value === '*') return EVERY_ACTION;
    if (node !== pattern && !ts.isSpreadElement(node) && isList(checker, node as ts.Expression))
      return `...${writer.text(node)}`;
    // A saga gives a predicate the action alone.
    const wantsMore =
      !type.getProperty('type') &&
      type.getCallSignatures().some(({ parameters }) => parameters.length > 1) &&
      typingOf(checker, node as ts.Expression) !== 'by-creator';
    if (wantsMore) return `(action) => ${asOperand(writer, node as ts.Expression)}(action)`;
    if (!module.isTyped) return writer.replace(node);
    if (typingOf(checker, node as ts.Expression) === 'by-creator')
      return `String(${writer.text(node)})`;
    const isLoose = setting.isLoose && ts.isFunctionLike(unwrap(node as ts.Expression));
    return isLoose ? `(${writer.text(node)}) as (action: any) => boolean` : writer.replace(node);
  });
}

/** What the action of a pattern must be cast to, for code that declares no type for it. */
export function actionTypeOf(
  writer: Writer,
  pattern: ts.Expression | undefined,
): string | undefined {
  if (!writer.module.isTyped) return undefined;
  if (!pattern || writer.setting.isLoose) return 'any';
  const items = itemsOf(pattern);
  const typings = items.map((item) => typingOf(writer.checker, item));
  if (typings.every((typing) => typing === 'known')) return undefined;
  const hasName = (item: ts.Expression, index: number): boolean =>
    typings[index] === 'by-creator' && !ts.isCallExpression(item);
  return items.every(hasName)
    ? items.map((item) => `ReturnType<typeof ${writer.text(item)}>`).join(' | ')
    : 'any';
}

/** The same, for code that declares one. `write` gives its text. */
export function declaredActionType(
  writer: Writer,
  pattern: ts.Expression | undefined,
  declared: ts.Node,
  write: () => string,
): string | undefined {
  const { checker, module, setting } = writer;
  const type = checker.getTypeAtLocation(declared);
  if (!module.isTyped || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return undefined;
  const fits = (item: ts.Expression): boolean => {
    const [signature] = checker.getTypeAtLocation(item).getCallSignatures();
    if (typingOf(checker, item) !== 'known') return false;
    return checker.isTypeAssignableTo(
      checker.getTypePredicateOfSignature(signature!)?.type ?? signature!.getReturnType(),
      type,
    );
  };
  if (!setting.isLoose && pattern && itemsOf(pattern).every(fits)) return undefined;
  return type.getProperty('type') && !setting.isLoose ? write() : `unknown as ${write()}`;
}
