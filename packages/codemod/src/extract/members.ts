// An effect that depends on `user.id` sends that alone, or the lint rule would ask for `user`.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import type { Reference } from '../analysis/references.ts';
import { enclosingFunction, isInside } from '../analysis/syntax.ts';
import { insertion, type Edit } from '../moving/edits.ts';
import { dependencyList, type Effect } from './effects.ts';
import { isAssigned, wrapped } from '../analysis/origins.ts';

/** A dependency such as `user.id`, and where the effect reads it. */
interface Member {
  readonly path: readonly string[];
  readonly dependency: ts.PropertyAccessExpression;
  readonly reads: ts.Expression[];
}

interface Literal {
  readonly value: string;
  readonly type: string;
}

/** `a.b` and `a.b.c`, for the `a` in `a.b.c`. A ref's `current` is no dependency. */
function accessesFrom(node: ts.Node): ts.PropertyAccessExpression[] {
  const { parent } = node;
  const isMember = ts.isPropertyAccessExpression(parent) && parent.name.text !== 'current';
  return isMember ? [parent, ...accessesFrom(parent)] : [];
}

/** Whether a missing object skips what follows the read, as in `user?.name.trim()`. */
function skipsOnward(read: ts.Expression): boolean {
  const { parent } = read;
  if (!ts.isOptionalChain(parent) || parent.expression !== read) return false;
  return ts.isNonNullExpression(parent) || !parent.questionDotToken;
}

/** The stand-in is never missing, so such a read needs a `?.` of its own. */
function ownSkip({ end, parent }: ts.Expression): Edit {
  if (!ts.isPropertyAccessExpression(parent)) return insertion(end, '?.');
  return insertion(parent.getChildAt(1).getStart(), '?');
}

/** Whether that `?.` skips no more than before, as the member itself cannot be missing. */
function canSkipOnItsOwn({ checker }: Analysis, read: ts.Expression): boolean {
  const symbol = checker.getSymbolAtLocation(read);
  const type = symbol && checker.getTypeOfSymbol(symbol);
  if (!type || type.flags & ts.TypeFlags.Any || ts.isNonNullExpression(read.parent)) return false;
  return type.getNonNullableType() === type;
}

/** Whether a copy of the member would not do, as for a method or an assignment. */
function needsItsObject(analysis: Analysis, read: ts.Expression): boolean {
  // `api.load!()` and `(api.load as Load)()` are calls of a method too.
  const callee = wrapped(read);
  const { parent } = callee;
  const isCalled = ts.isCallExpression(parent) && parent.expression === callee;
  if (isCalled || ts.isTaggedTemplateExpression(parent)) return true;
  if (ts.isDeleteExpression(parent) || isAssigned(read)) return true;
  return skipsOnward(read) && !canSkipOnItsOwn(analysis, read);
}

/** None if the effect uses the value in any way but through members that it depends on. */
function membersRead(analysis: Analysis, effect: Effect, value: Reference): Member[] {
  const list = dependencyList(effect);
  if (!list) return [];
  const uses = analysis.references
    .filter(({ declaration, usage }) => declaration === value.declaration && usage === 'value')
    .map(({ node }) => node);
  if (uses.some(({ parent }) => parent === list)) return [];

  const members = uses
    .map(accessesFrom)
    .filter((accesses) => accesses.at(-1)?.parent === list)
    .map((accesses): Member => {
      const path = accesses.map(({ name }) => name.text);
      return { path, dependency: accesses.at(-1)!, reads: [] };
    })
    .sort((a, b) => a.path.length - b.path.length);
  for (const accesses of uses.filter((node) => isInside(node, effect.fn)).map(accessesFrom)) {
    const member = members.find(({ path }) =>
      path.every((name, index) => accesses[index]?.name.text === name),
    );
    const read = member && accesses[member.path.length - 1];
    if (!read || needsItsObject(analysis, read)) return [];
    member.reads.push(read);
  }
  return members.filter(({ reads }) => reads.length > 0);
}

/** Whether the effect may see another value than the one that the member has as it starts. */
function mayChange({ checker }: Analysis, { fn }: Effect, { dependency, reads }: Member): boolean {
  const declaration = checker.getSymbolAtLocation(dependency)?.valueDeclaration;
  const isOfInstance = declaration !== undefined && ts.isClassElement(declaration);
  // React freezes a component's props.
  if (dependency.expression.getText() === 'props') return false;
  return isOfInstance || reads.some((read) => enclosingFunction(read) !== fn);
}

/** An object that stands in for a value, with only the members that the effect depends on. */
export function captureMembers(
  analysis: Analysis,
  effect: Effect,
  value: Reference,
  typeText: (type: ts.Type, origin: ts.Node) => string,
): (Literal & { readonly bodyEdits: Edit[] }) | undefined {
  function property(members: readonly Member[], depth: number): Literal {
    const [member] = members as [Member];
    const { path, dependency } = member;
    const key = path[depth]!;
    if (depth < path.length - 1) {
      const inner = object(members, depth + 1);
      return { value: `${key}: ${inner.value}`, type: `${key}: ${inner.type}` };
    }
    const read = dependency.getText();
    const getter = `get ${key}() { return ${read}${analysis.source.style.semicolon} }`;
    return {
      value: mayChange(analysis, effect, member) ? getter : `${key}: ${read}`,
      type: `${key}: ${typeText(analysis.checker.getTypeAtLocation(dependency), dependency)}`,
    };
  }

  function object(members: readonly Member[], depth: number): Literal {
    const keys = [...new Set(members.map(({ path }) => path[depth]))];
    const groups = keys.map((key) => members.filter(({ path }) => path[depth] === key));
    const properties = groups.map((group) => property(group, depth));
    return {
      value: `{ ${properties.map((one) => one.value).join(', ')} }`,
      type: `{ ${properties.map((one) => one.type).join('; ')} }`,
    };
  }

  const members = membersRead(analysis, effect, value);
  if (members.length === 0) return undefined;
  const bodyEdits = members.flatMap(({ reads }) => reads.filter(skipsOnward).map(ownSkip));
  return { ...object(members, 0), bodyEdits };
}
