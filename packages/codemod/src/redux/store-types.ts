// The names that a project has for its store's types.
import { ts } from 'ts-morph';
import type { Workspace } from '../analysis/analysis.ts';
import { hasModifier } from '../analysis/syntax.ts';

export type NamedType = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;

export function exportedTypesOf({ ownFiles }: Workspace): NamedType[] {
  const isNamedType = (node: ts.Node): node is NamedType =>
    (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) &&
    !node.typeParameters &&
    hasModifier(node, ts.ModifierFlags.Export) &&
    !hasModifier(node, ts.ModifierFlags.Default);
  return [...ownFiles].flatMap((file) => file.statements.filter(isNamedType));
}

/** The one that stands for `type`, among those whose name ends in `suffix`. */
export function nameOfType(
  checker: ts.TypeChecker,
  candidates: readonly NamedType[],
  type: ts.Type | undefined,
  suffix: 'State' | 'Dispatch',
): NamedType | undefined {
  if (!type || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return undefined;
  const named = candidates.filter(({ name }) => name.text.endsWith(suffix));
  const typeOf = ({ name }: NamedType): ts.Type => checker.getTypeAtLocation(name);
  const root = rootStateAmong(named);
  const stateFits = root && checker.isTypeAssignableTo(typeOf(root), type);
  return named.find((one) => typeOf(one) === type) ?? (stateFits ? root : undefined);
}

/** For code that does not say which state it runs on. */
export function rootStateAmong(candidates: readonly NamedType[]): NamedType | undefined {
  const find = (pattern: RegExp): NamedType | undefined =>
    candidates.find(({ name }) => pattern.test(name.text));
  return find(/^I?RootState$/) ?? find(/^I?(Application|Store|Global|Redux)State$/);
}
