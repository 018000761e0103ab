import type { ts } from 'ts-morph';
import { applyEdits, type Edit } from './edits.ts';

/** New text for a node, or an edit in its place. With `undefined`, its children are asked. */
export type Replace = (node: ts.Node) => string | Edit | undefined;

/** A node's text with parts of it replaced. All between them stays, comments included. */
export function rewriteWithin(root: ts.Node, replace: Replace): string {
  const offset = root.getStart();
  const edits: Edit[] = [];
  function visit(node: ts.Node): void {
    const change = replace(node);
    if (change === undefined) return node.forEachChild(visit);
    const { start, end, text } =
      typeof change === 'string' ? { start: node.getStart(), end: node.end, text: change } : change;
    edits.push({ start: start - offset, end: end - offset, text });
  }
  root.forEachChild(visit);
  return applyEdits(root.getText(), edits);
}

/** The same, where the node itself may be replaced. */
export function rewrite(root: ts.Node, replace: Replace): string {
  const change = replace(root);
  if (change === undefined) return rewriteWithin(root, replace);
  return typeof change === 'string' ? change : change.text;
}
