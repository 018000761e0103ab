import { ts } from 'ts-morph';
import { lineAt } from '../files/read-source.ts';
import { CodemodError, shortPath } from '../files/refusal.ts';

/** `root` and everything below it, in source order. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return nodes;
}

export function isInside(node: ts.Node, container: ts.Node): boolean {
  return ts.findAncestor(node, (ancestor) => ancestor === container) !== undefined;
}

export function enclosingFunction(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

/** The whole `{ a, b } = value`, for its `a`. */
export function rootDeclarationOf<Given extends ts.Node>(
  declaration: Given,
): Given | ts.Declaration {
  return ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
}

/** The `return` statements of a function, without those of functions inside it. */
export function returnsOf(fn: ts.Node): ts.ReturnStatement[] {
  return nodesIn(fn)
    .filter(ts.isReturnStatement)
    .filter((statement) => enclosingFunction(statement) === fn);
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

export function containsJsx(nodes: readonly ts.Node[]): boolean {
  return nodes.some((node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node));
}

/** Where a node ends, with the comments after it on its line. */
export function commentedEndOf(node: ts.Node): number {
  return ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)?.at(-1)?.end ?? node.end;
}

export function lineOf(node: ts.Node): number {
  return lineAt(node.getSourceFile(), node.getStart());
}

/** As a message names it, such as `src/root.ts:12`. */
export function placeOf(node: ts.Node): string {
  return `${shortPath(node.getSourceFile().fileName)}:${lineOf(node)}`;
}

export function refusalAt(node: ts.Node, reason: string): CodemodError {
  return new CodemodError(reason, node.getSourceFile().fileName, lineOf(node));
}

/** Every identifier's text below `root`: a new name outside this set shadows nothing. */
export function namesIn(root: ts.Node): Set<string> {
  const identifiers = nodesIn(root).filter(ts.isIdentifier);
  return new Set(identifiers.map(({ text }) => text));
}

/** The first free choice; the last one is numbered if none is free. */
export function freeName(taken: ReadonlySet<string>, ...choices: string[]): string {
  let name = choices.find((choice) => !taken.has(choice));
  for (let number = 2; !name || taken.has(name); number++) name = `${choices.at(-1)}${number}`;
  return name;
}
