// The helpers, constants and types that only the effect uses, and that go with it.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import {
  isImportBinding,
  isLookup,
  referenceAt,
  referencesIn,
  type Reference,
} from '../analysis/references.ts';
import { hasModifier, isInside, nodesIn } from '../analysis/syntax.ts';
import type { Effect } from './effects.ts';
import { isAssigned } from '../analysis/origins.ts';
import { dependsOnFolder } from './hazards.ts';

const CONSTANT_GLOBALS = /^(undefined|Infinity|NaN|Number|Error|RegExp|(Weak)?(Map|Set))$/;

/** Whether evaluating `node` a little earlier, in the trigger's module, could be noticed. */
function dependsOnTime(analysis: Analysis, node: ts.Node): boolean {
  if (ts.isFunctionLike(node) && !ts.isClassElement(node)) return false;
  if (ts.isFunctionLike(node.parent) && ts.isBlock(node)) return false;
  if (ts.isPartOfTypeNode(node)) return false;
  if (isLookup(node)) {
    const reference = referenceAt(analysis.checker, node);
    if (!reference) return !CONSTANT_GLOBALS.test(node.text);
    return isImportBinding(reference.declaration) || isAssigned(node);
  }
  const acts = [
    ts.isCallExpression,
    ts.isTaggedTemplateExpression,
    ts.isAwaitExpression,
    ts.isDecorator,
  ].some((test) => test(node));
  const constructs = ts.isNewExpression(node) && !CONSTANT_GLOBALS.test(node.expression.getText());
  return acts || constructs || !!node.forEachChild((child) => dependsOnTime(analysis, child));
}

function belongsToItsFile(node: ts.Node): boolean {
  const isLoader = node.kind === ts.SyntaxKind.ImportKeyword;
  const name = isLookup(node) ? node.text : '';
  return isLoader || dependsOnFolder(node) || ['require', 'eval', 'createTrigger'].includes(name);
}

/** The statement of a declaration that could stand in another module. */
function movableStatement(analysis: Analysis, declaration: ts.Node): ts.Statement | undefined {
  const isType = ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const isValue = [
    ts.isVariableStatement,
    ts.isFunctionDeclaration,
    ts.isClassDeclaration,
    ts.isEnumDeclaration,
  ].some((test) => test(statement));
  if (!isType && !(isValue && ts.isSourceFile(statement.parent))) return undefined;
  const { Export, Ambient } = ts.ModifierFlags;
  const stays =
    hasModifier(declaration as ts.Declaration, Export | Ambient) ||
    (isValue && (nodesIn(statement).some(belongsToItsFile) || dependsOnTime(analysis, statement)));
  return stays ? undefined : (statement as ts.Statement);
}

/** The movable statements that `root` uses, at any remove. */
function reachableFrom(analysis: Analysis, root: ts.Node): Set<ts.Statement> {
  const parts = new Set<ts.Node>([root]);
  const seen = new Set<ts.Symbol>();
  for (const part of parts) {
    for (const { symbol } of referencesIn(analysis.checker, part)) {
      if (seen.has(symbol)) continue;
      seen.add(symbol);
      for (const declaration of symbol.declarations!) {
        const isOutside = isInside(declaration, analysis.file) && !isInside(declaration, part);
        const statement = isOutside && movableStatement(analysis, declaration);
        if (statement) parts.add(statement);
      }
    }
  }
  parts.delete(root);
  return parts as Set<ts.Statement>;
}

/** In source order. The trigger imports no value from the source file, so they need none. */
export function findCompanions(analysis: Analysis, { fn, owner }: Effect): ts.Statement[] {
  // In a script, other files may use them. Without an owner, the source file stays as it is.
  if (!owner || !ts.isExternalModule(analysis.file)) return [];
  const companions = reachableFrom(analysis, fn);
  const moves = (node: ts.Node): boolean =>
    ts.findAncestor(node, (part) => part === fn || companions.has(part as ts.Statement)) !==
    undefined;
  const needsSource = ({ usage, declaration }: Reference): boolean =>
    usage === 'value' &&
    !isImportBinding(declaration) &&
    !hasModifier(declaration, ts.ModifierFlags.Ambient) &&
    !moves(declaration);
  const mustStay = (statement: ts.Statement): boolean =>
    analysis.references.some((reference) =>
      isInside(reference.node, statement)
        ? needsSource(reference)
        : !moves(reference.node) &&
          reference.symbol.declarations!.some((one) => isInside(one, statement)),
    );
  // One that stays can hold others back.
  for (let one; (one = [...companions].find(mustStay));) companions.delete(one);
  return [...companions].sort((a, b) => a.pos - b.pos);
}
