import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import type { Effect } from './effects.ts';
import { refuseUnstableCapture } from './hazards.ts';
import { isImportBinding, type Reference } from '../analysis/references.ts';
import { hasModifier, isInside } from '../analysis/syntax.ts';
import type { TriggerScope } from '../moving/trigger-scope.ts';

/** A value of the component or its module that travels in the payload. */
export interface Capture {
  readonly name: string;
  /** Empty in JavaScript, and beside `cases`. */
  readonly type: string;
  /** Its type in each case of a union, if it narrows together with other captures. */
  readonly cases?: readonly string[] | undefined;
}

/**
 * The ways to type a payload, in the order they are tried.
 * - `widened`: a constant `3` is a `3` to a parameter, but a `number` to a `let` that copies it.
 * - `correlated`: after `const { data, isSuccess } = query`, testing one narrows the other.
 */
export const TYPINGS = ['exact', 'widened', 'correlated'] as const;
export type Typing = (typeof TYPINGS)[number];

function travels({ usage, declaration }: Reference): boolean {
  if (usage !== 'value' || isImportBinding(declaration)) return false;
  // Reading a declared global that is absent would throw.
  return !hasModifier(declaration, ts.ModifierFlags.Ambient);
}

function typeOf({ checker }: Analysis, first: Reference, typing: Typing): ts.Type {
  const declared = checker.getTypeOfSymbol(first.symbol);
  // At its first use a value has the component's narrowing, and none of the effect's own.
  const narrows = declared.isUnion() || declared.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any);
  const type = narrows ? checker.getTypeOfSymbolAtLocation(first.symbol, first.node) : declared;
  const isFresh = 'freshType' in type && type.freshType === type;
  return typing === 'widened' && isFresh ? checker.getBaseTypeOfLiteralType(type) : type;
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

/** Lists what the payload carries, and has `scope` provide every other outside name. */
export function findCaptures(
  analysis: Analysis,
  effect: Effect,
  scope: TriggerScope,
  typing: Typing,
): Capture[] {
  const firstUses = new Map<ts.Declaration, Reference>();
  for (const reference of analysis.references) {
    const { node, declaration } = reference;
    if (!isInside(node, effect.fn) || isInside(declaration, effect.fn)) continue;
    if (!travels(reference)) scope.provide(reference);
    else if (!firstUses.has(declaration)) firstUses.set(declaration, reference);
  }

  const correlated = correlatedTypes(
    analysis,
    typing === 'correlated' ? [...firstUses.keys()] : [],
  );
  return [...firstUses.values()].map((first) => {
    refuseUnstableCapture(analysis, effect, first);
    if (analysis.source.language === 'js') return { name: first.node.text, type: '' };
    const cases = correlated.get(first.declaration)?.map((one) => scope.typeText(one, effect.call));
    if (cases) return { name: first.node.text, type: '', cases };
    const type = typeOf(analysis, first, typing);
    return { name: first.node.text, type: scope.typeText(type, effect.call, first.declaration) };
  });
}
