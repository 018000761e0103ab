import { ts } from 'ts-morph';
import type { Analysis } from './analysis.ts';
import type { Effect } from './effects.ts';
import { refuseUnstableCapture } from './hazards.ts';
import { isImportBinding, type Reference } from './references.ts';
import { hasModifier, isInside } from './syntax.ts';
import type { TriggerScope } from './trigger-scope.ts';

/** A value of the component or its module that travels in the payload. */
export interface Capture {
  readonly name: string;
  /** Empty in JavaScript. */
  readonly type: string;
}

/** A constant `3` is the type `3` to a parameter, but `number` to a `let` that copies it. */
export type Literals = 'exact' | 'widened';

function travels({ usage, declaration }: Reference): boolean {
  if (usage !== 'value' || isImportBinding(declaration)) return false;
  // Reading a declared global that is absent would throw.
  return !hasModifier(declaration, ts.ModifierFlags.Ambient);
}

function typeOf({ checker }: Analysis, first: Reference, literals: Literals): ts.Type {
  const declared = checker.getTypeOfSymbol(first.symbol);
  // At its first use a value has the component's narrowing, and none of the effect's own.
  const narrows = declared.isUnion() || declared.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any);
  const type = narrows ? checker.getTypeOfSymbolAtLocation(first.symbol, first.node) : declared;
  const isFresh = 'freshType' in type && type.freshType === type;
  return literals === 'widened' && isFresh ? checker.getBaseTypeOfLiteralType(type) : type;
}

/** Lists what the payload carries, and has `scope` provide every other outside name. */
export function findCaptures(
  analysis: Analysis,
  effect: Effect,
  scope: TriggerScope,
  literals: Literals,
): Capture[] {
  const firstUses = new Map<ts.Declaration, Reference>();
  for (const reference of analysis.references) {
    const { node, declaration } = reference;
    if (!isInside(node, effect.fn) || isInside(declaration, effect.fn)) continue;
    if (!travels(reference)) scope.provide(reference);
    else if (!firstUses.has(declaration)) firstUses.set(declaration, reference);
  }

  return [...firstUses.values()].map((first) => {
    refuseUnstableCapture(analysis, effect, first);
    if (analysis.source.language === 'js') return { name: first.node.text, type: '' };
    const type = typeOf(analysis, first, literals);
    return { name: first.node.text, type: scope.typeText(type, effect.call, first.declaration) };
  });
}
