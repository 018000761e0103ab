import { ts } from 'ts-morph';
import { isLookup } from '../analysis/references.ts';
import { nodesIn, refusalAt } from '../analysis/syntax.ts';

/** Refuses code that depends on which function it is written in, and on how that is called. */
export function refuseOwnBindings(fn: ts.Node, code: ts.Node = fn): void {
  const bindsThis = (node: ts.Node): boolean =>
    node === fn || ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  for (const node of nodesIn(code)) {
    const word = isLookup(node) || node.kind === ts.SyntaxKind.ThisKeyword ? node.getText() : '';
    const isBorrowed = /^(this|arguments)$/.test(word) && ts.findAncestor(node, bindsThis) === fn;
    if (isBorrowed || word === 'eval') {
      throw refusalAt(node, `"${word}" would mean something else in a trigger. Use named values.`);
    }
  }
}

/** The names that some code declares or looks up, apart from those for which `isGone` holds. */
export function namesBoundIn(root: ts.Node, isGone: (name: ts.Identifier) => boolean): Set<string> {
  const isDeclared = (node: ts.Node): boolean =>
    (node.parent as ts.NamedDeclaration).name === node &&
    !ts.isPropertyAccessExpression(node.parent) &&
    !ts.isObjectLiteralElement(node.parent) &&
    !ts.isTypeElement(node.parent);
  const names = nodesIn(root)
    .filter(ts.isIdentifier)
    .filter((node) => (isDeclared(node) || isLookup(node)) && !isGone(node));
  return new Set(names.map(({ text }) => text));
}
