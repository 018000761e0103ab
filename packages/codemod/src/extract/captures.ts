import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import type { Effect } from './effects.ts';
import { refuseUnstableCapture } from './hazards.ts';
import { isImportBinding, type Reference } from '../analysis/references.ts';
import { hasModifier, isInside } from '../analysis/syntax.ts';
import type { EffectScope } from './effect-scope.ts';
import { captureMembers } from './members.ts';

/** A value of the component or its module that travels in the payload. */
export interface Capture {
  readonly name: string;
  /** What the effect sends under that name, unless it is the whole value. */
  readonly value?: string | undefined;
  /** Empty in JavaScript, and beside `cases`. */
  readonly type: string;
  /** Its type in each case of a union, if it narrows together with other captures. */
  readonly cases?: readonly string[] | undefined;
}

/**
 * The ways to type a payload, in the order they are tried.
 * - `widened`: a constant `3` is a `3` to a parameter, but a `number` to a `let` that copies it.
 * - `correlated`: after `const { data, isSuccess } = query`, testing one narrows the other.
 * - `declared`: after `const ready = !!user`, the effect's own test of `ready` narrows `user`.
 * - `underived`: a type such as `Props['user']` lacks a test's narrowing. Other names are kept.
 * - `expanded`: no name is taken from the code.
 */
const TYPINGS = ['exact', 'widened', 'correlated', 'declared', 'underived', 'expanded'] as const;
type Typing = (typeof TYPINGS)[number];

function travels({ usage, declaration }: Reference): boolean {
  if (usage !== 'value' || isImportBinding(declaration)) return false;
  // Reading a declared global that is absent would throw.
  return !hasModifier(declaration, ts.ModifierFlags.Ambient);
}

function typeOf({ checker }: Analysis, first: Reference, typing: Typing): ts.Type {
  const declared = checker.getTypeOfSymbol(first.symbol);
  if (typing === 'declared') return declared;
  // At its first use a value has the component's narrowing, and seldom any of the effect's own.
  const narrows = declared.isUnion() || declared.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any);
  const type = narrows ? checker.getTypeOfSymbolAtLocation(first.symbol, first.node) : declared;
  if (typing !== 'widened') return type;
  // A unique symbol's type can be named only through its constant.
  if (type.flags & ts.TypeFlags.UniqueESSymbol) return checker.getESSymbolType();
  const isFresh = 'freshType' in type && type.freshType === type;
  return isFresh ? checker.getBaseTypeOfLiteralType(type) : type;
}

/** For the first values that were destructured from one union, their type in each of its cases. */
function correlatedTypes(
  { checker }: Analysis,
  declarations: readonly ts.Declaration[],
): Map<ts.Declaration, ts.Type[]> {
  const elements = declarations
    .filter(ts.isBindingElement)
    .filter(({ initializer, dotDotDotToken }) => !initializer && !dotDotDotToken);
  for (const pattern of new Set(elements.map(({ parent }) => parent))) {
    const whole = checker.getTypeAtLocation(pattern);
    const group = elements.filter(({ parent }) => parent === pattern);
    if (!whole.isUnion() || group.length < 2) continue;
    const typesOf = (element: ts.BindingElement): ts.Type[] => {
      const key = ts.isArrayBindingPattern(pattern)
        ? `${pattern.elements.indexOf(element)}`
        : (element.propertyName ?? element.name).getText();
      return whole.types
        .map((member) => member.getProperty(key))
        .map((found) => (found ? checker.getTypeOfSymbol(found) : checker.getUndefinedType()));
    };
    return new Map(group.map((element) => [element, typesOf(element)]));
  }
  return new Map();
}

/** One way to describe the payload. Each is tried until the result compiles. */
export interface Attempt {
  readonly typing: Typing;
  /** Sends all of an object, also where the effect depends on some of its members. */
  readonly wholeValues: boolean;
}

export const ATTEMPTS: readonly Attempt[] = [false, true].flatMap((wholeValues) =>
  TYPINGS.map((typing) => ({ typing, wholeValues })),
);

/** Lists what the payload carries, and has `scope` provide every other outside name. */
export function findCaptures(
  analysis: Analysis,
  effect: Effect,
  scope: EffectScope,
  { typing, wholeValues }: Attempt,
): Capture[] {
  const outside = analysis.references.filter(
    ({ node, declaration }) => isInside(node, effect.fn) && !isInside(declaration, effect.fn),
  );
  const firstUses = new Map<ts.Declaration, Reference>();
  for (const reference of outside) {
    const { declaration } = reference;
    if (!travels(reference) || scope.isCompanion(declaration)) continue;
    if (!firstUses.has(declaration)) firstUses.set(declaration, reference);
  }
  for (const reference of outside) {
    // Within the handler, `typeof` finds a value of the payload.
    const isSent = reference.usage !== 'type' && firstUses.has(reference.declaration);
    if (!isSent) scope.provideForBody(reference);
  }

  const correlated = correlatedTypes(
    analysis,
    typing === 'correlated' ? [...firstUses.keys()] : [],
  );
  const isTyped = analysis.source.language === 'ts';
  const typeText = (type: ts.Type, origin?: ts.Node): string => {
    const named = typing === 'expanded' ? undefined : origin;
    return isTyped ? scope.typeText(type, effect.call, named, typing !== 'underived') : '';
  };
  return [...firstUses.values()].map((first) => {
    refuseUnstableCapture(analysis, effect, first);
    const name = first.node.text;
    const members = !wholeValues && captureMembers(analysis, effect, first, typeText);
    if (members) {
      scope.bodyEdits.push(...members.bodyEdits);
      return { name, value: members.value, type: members.type };
    }
    const cases = isTyped && correlated.get(first.declaration)?.map((one) => typeText(one));
    if (cases) return { name, type: '', cases };
    return { name, type: typeText(typeOf(analysis, first, typing), first.declaration) };
  });
}
