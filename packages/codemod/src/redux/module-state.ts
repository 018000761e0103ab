// Whether a second copy of a private declaration is as good as the first.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { callOf, chainFrom, isAssigned, symbolOf, unwrap, wrapped } from '../analysis/origins.ts';
import type { Reference } from '../analysis/references.ts';
import { hasModifier, nodesIn, placeOf, refusalAt, rootDeclarationOf } from '../analysis/syntax.ts';
import type { CodemodError } from '../files/refusal.ts';

/** What a copy would not share: nothing, its own data, or who knows, as making it runs code. */
export type State = 'none' | 'own' | 'unknown';

// Actions are matched by their type, and a selector's cache changes no result.
const STATELESS_MAKERS =
  /^(createAction|createSelector|is(AnyOf|AllOf|Pending|Fulfilled|Rejected\w*)|Object\.freeze)$/;
const LOGGING = /^(trace|debug|info|log|warn|error|fatal|child)$/;
const READERS =
  /(\btake\w*|debounce|throttle|actionChannel|put|dispatch|Object\.(keys|values|entries))$/;
const MUTATING = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;
const REMOVING = /\b(off|remove\w*(Listener|Handler|Observer)|un(subscribe|bind|listen|register))$/;

function worst(states: readonly State[]): State {
  return (['unknown', 'own'] as const).find((state) => states.includes(state)) ?? 'none';
}

function stateOfValue(given: ts.Node): State {
  const node = unwrap(given as ts.Expression);
  const ofAll = (parts: readonly ts.Node[]): State => worst(parts.map(stateOfValue));
  // An empty collection is there to be filled.
  const ofItems = (items: readonly ts.Node[] = []): State =>
    items.length > 0 ? ofAll(items) : 'own';

  if (ts.isPrefixUnaryExpression(node)) return stateOfValue(node.operand);
  if (ts.isBinaryExpression(node)) return ofAll([node.left, node.right]);
  if (ts.isTemplateExpression(node))
    return ofAll(node.templateSpans.map((span) => span.expression));
  if (ts.isPropertyAccessExpression(node) || ts.isSpreadElement(node))
    return stateOfValue(node.expression);
  if (ts.isPropertyAssignment(given)) return stateOfValue(given.initializer);
  if (ts.isArrayLiteralExpression(node)) return ofItems(node.elements);
  if (ts.isObjectLiteralExpression(node)) return ofItems(node.properties);
  if (ts.isNewExpression(node) && /^(Weak)?(Map|Set)$/.test(node.expression.getText()))
    return ofItems(node.arguments);
  if (ts.isCallExpression(node) && STATELESS_MAKERS.test(node.expression.getText()))
    return ofAll(node.arguments);
  if (ts.isRegularExpressionLiteral(node)) return /[gy]\w*$/.test(node.text) ? 'own' : 'none';
  const isConstant =
    ts.isLiteralExpression(node) ||
    ts.isIdentifier(node) ||
    ts.isShorthandPropertyAssignment(given) ||
    ts.isFunctionLike(node) ||
    /^(true|false|null)$/.test(node.getText());
  return isConstant ? 'none' : 'unknown';
}

function calledMember({ node }: { node: ts.Expression }): string {
  const chain = chainFrom(node);
  return callOf(chain) && ts.isPropertyAccessExpression(chain) ? chain.name.text : '';
}

function isLogging(use: Reference): boolean {
  const isNamedSo = /^(log|logger|debug)$/i.test(use.node.text);
  return LOGGING.test(calledMember(use)) || (isNamedSo && !calledMember(use));
}

/** Whether an object can be changed, or told from its copy, by the code that this use hands it to. */
function letsObjectOut(checker: ts.TypeChecker, { node }: Reference): boolean {
  const chain = wrapped(chainFrom(node));
  const { parent } = chain;
  const type = checker.getTypeAtLocation(chain);
  const isObject = (part: ts.Type): boolean =>
    part.isUnion()
      ? part.types.some(isObject)
      : !!(part.flags & ts.TypeFlags.Object) && part.getCallSignatures().length === 0;
  const isOnlyRead =
    !!callOf(chain) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isForOfStatement(parent) ||
    (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) ||
    (ts.isCallExpression(parent) && READERS.test(parent.expression.getText()));
  return isObject(type) && !isOnlyRead;
}

/** A callback is removed by its identity, which a copy does not have. */
function isRemoved({ node }: Reference): boolean {
  const { parent } = wrapped(node);
  return (
    ts.isCallExpression(parent) &&
    parent.arguments.at(-1) === wrapped(node) &&
    REMOVING.test(parent.expression.getText())
  );
}

/** Whether an object within a value is changed under another name, as in a loop over a list. */
function hasChangedPart(checker: ts.TypeChecker, value: ts.Expression): boolean {
  const fields = nodesIn(value).filter(
    (node) => ts.isObjectLiteralElement(node) && node.parent !== value,
  );
  if (fields.length === 0) return false;
  return nodesIn(value.getSourceFile())
    .filter(ts.isPropertyAccessExpression)
    .filter((node) => isAssigned(chainFrom(node)) || MUTATING.test(calledMember({ node })))
    .some((node) => symbolOf(checker, node)?.declarations?.some((one) => fields.includes(one)));
}

export function stateOf({ references, checker }: Analysis, declaration: ts.Declaration): State {
  const root = rootDeclarationOf(declaration);
  const isData = ts.isVariableDeclaration(root);
  const isType = ts.isInterfaceDeclaration(root) || ts.isTypeAliasDeclaration(root);
  if (isType || hasModifier(root, ts.ModifierFlags.Ambient)) return 'none';
  const uses = references.filter((use) => use.declaration === declaration && use.usage === 'value');
  const isChanged = uses.some(
    (use) => isAssigned(chainFrom(use.node)) || MUTATING.test(calledMember(use)),
  );

  if (ts.isFunctionDeclaration(root) || ts.isEnumDeclaration(root))
    return isChanged ? 'unknown' : uses.some(isRemoved) ? 'own' : 'none';
  // A class is told from its copy by `instanceof`.
  if (!isData) return 'own';
  if (!isChanged && uses.every(isLogging)) return 'none';
  const value = root.initializer && unwrap(root.initializer);
  const isMadeHere =
    !!value &&
    root === declaration &&
    !ts.isIdentifier(value) &&
    !ts.isPropertyAccessExpression(value) &&
    !ts.isRegularExpressionLiteral(value);
  const isOneOfAKind =
    isMadeHere &&
    (ts.isFunctionLike(value)
      ? uses.some(isRemoved)
      : uses.some((use) => letsObjectOut(checker, use)) || hasChangedPart(checker, value));
  return worst([
    isChanged || isOneOfAKind ? 'own' : 'none',
    root.initializer ? stateOfValue(root.initializer) : 'own',
  ]);
}

const SHARE_IT =
  'Export it, or move it to a file of its own; keep a variable that changes in an object.';

/** `user` is code that stays and needs the variable, if one is known. */
export function sharedStateRefusal(
  { node }: Reference,
  user?: ts.Node,
  fix = SHARE_IT,
): CodemodError {
  const place = user ? `the code at ${placeOf(user)}, which` : 'the code that';
  return refusalAt(
    node,
    `"${node.text}" is not exported, and a copy would not share its state with ${place} stays. ${fix}`,
  );
}
