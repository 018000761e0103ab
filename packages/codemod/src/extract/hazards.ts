// What would compile after the move, or is not type-checked, and yet behave differently.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isAssigned } from '../analysis/origins.ts';
import type { Effect } from './effects.ts';
import { isLookup, type Reference } from '../analysis/references.ts';
import {
  enclosingFunction,
  hasModifier,
  isInside,
  lineOf,
  nodesIn,
  refusalAt,
  returnsOf,
  rootDeclarationOf,
} from '../analysis/syntax.ts';

/** Whether a variable's own code has made this assignment by the time that the effect starts. */
function isDoneBefore(write: ts.Node, home: ts.Node | undefined, { call, owner }: Effect): boolean {
  if (enclosingFunction(write) !== home) return false;
  if (home === owner) return true;
  // A function or module around the component may render it, and then go on.
  if (home || write.pos > call.pos) return false;
  const file = write.getSourceFile();
  const { end } = file.statements.find((statement) => isInside(write, statement))!;
  return !nodesIn(file).some(
    (node) => ts.isAwaitExpression(node) && node.pos < end && !enclosingFunction(node),
  );
}

/** An `await` below the component, during which it may render before a variable has its value. */
function awaitBefore(declaration: ts.Node, { owner }: Effect): ts.Node | undefined {
  const variable = rootDeclarationOf(declaration);
  const home = enclosingFunction(declaration);
  if (!owner || home === owner || ts.isFunctionDeclaration(declaration)) return undefined;
  return nodesIn(home ?? owner.getSourceFile())
    .filter(ts.isAwaitExpression)
    .filter(({ pos }) => owner.end <= pos && pos < variable.end)
    .find((node) => enclosingFunction(node) === home);
}

/** The payload holds a copy, taken as the effect starts. */
export function refuseUnstableCapture(
  { references }: Analysis,
  effect: Effect,
  { node, declaration }: Reference,
): void {
  const { call, owner } = effect;
  if (ts.isEnumDeclaration(declaration) && hasModifier(declaration, ts.ModifierFlags.Const)) {
    const fix = 'Remove "const", or move the enum to a file of its own.';
    throw refusalAt(declaration, `The const enum "${node.text}" has no value to send. ${fix}`);
  }
  const home = enclosingFunction(declaration);
  const write = references.find(
    (use) =>
      use.declaration === declaration &&
      isAssigned(use.node) &&
      !isDoneBefore(use.node, home, effect),
  );
  if (write) {
    throw refusalAt(
      write.node,
      `"${node.text}" is assigned here, and the trigger would get only a copy of it. ` +
        'Keep the value in a ref or in an object, then run the codemod again.',
    );
  }

  const wait = awaitBefore(declaration, effect);
  if (wait) {
    throw refusalAt(
      declaration,
      `"${node.text}" has no value during the await on line ${lineOf(wait)}, ` +
        'so the effect could not send it then. Declare it above the component.',
    );
  }

  const variable = ts.findAncestor(declaration, ts.isVariableDeclarationList);
  const hoisted = variable
    ? !(variable.flags & ts.NodeFlags.BlockScoped)
    : ts.isFunctionLike(declaration);
  if (!owner || home !== owner || hoisted) return;
  const exit = returnsOf(owner).find(({ pos, end }) => end >= call.end && pos < declaration.pos);
  if (exit) {
    throw refusalAt(
      declaration,
      `"${node.text}" does not exist after the return on line ${lineOf(exit)}, ` +
        'so the effect could not send it. Declare it above that return.',
    );
  }
}

/** Whether `this` or `arguments` at `node` belongs to a function or class inside the effect. */
function hasOwnReceiver(node: ts.Node, { fn }: Effect): boolean {
  const binder = ts.findAncestor(
    node,
    (ancestor) =>
      ts.isClassLike(ancestor) || (ts.isFunctionLike(ancestor) && !ts.isArrowFunction(ancestor)),
  );
  return binder !== undefined && binder !== fn && isInside(binder, fn);
}

export function dependsOnFolder(node: ts.Node): boolean {
  if (isLookup(node)) return ['__dirname', '__filename'].includes(node.text);
  return ts.isMetaProperty(node) && !/^import\.meta\.(env|hot)$/.test(node.parent.getText());
}

export function refuseUnmovableBody(
  analysis: Analysis,
  effect: Effect,
  changesFolder: boolean,
): void {
  const { fn } = effect;
  if (hasModifier(fn, ts.ModifierFlags.Async) || fn.asteriskToken || fn.parameters.length > 0) {
    throw refusalAt(
      fn,
      'React expects an effect to be a plain function: not async, no generator, no parameters. ' +
        'Declare such a function inside the effect and call it there.',
    );
  }
  const recursion = analysis.references.find(({ declaration }) => declaration === fn);
  if (recursion) {
    const fix = 'Declare that function inside the effect and call it there.';
    throw refusalAt(recursion.node, `The effect refers to itself by name. ${fix}`);
  }
  for (const node of nodesIn(fn.body)) {
    const word = node.kind === ts.SyntaxKind.ThisKeyword || isLookup(node) ? node.getText() : '';
    const borrowed = ['this', 'arguments'].includes(word) && !hasOwnReceiver(node, effect);
    if (borrowed || word === 'eval') {
      const fix = 'Read what it needs into a constant above the effect.';
      throw refusalAt(node, `"${word}" would mean something else in the trigger. ${fix}`);
    }
    if (changesFolder && dependsOnFolder(node)) {
      const fix = 'Leave out --out-dir, so that the trigger lies beside the file.';
      throw refusalAt(node, `The effect depends on the folder of its file. ${fix}`);
    }
  }
}
