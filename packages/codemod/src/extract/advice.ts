import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import type { Reference } from '../analysis/references.ts';
import { isInside } from '../analysis/syntax.ts';
import type { Effect } from './effects.ts';

/** The value that a constant such as `ready = !!user` narrows where the effect uses both. */
function narrowedBy(
  { checker, references }: Analysis,
  { declaration, symbol }: Reference,
  uses: readonly Reference[],
): Reference | undefined {
  const test = ts.isVariableDeclaration(declaration) && declaration.initializer;
  if (!test || !(checker.getTypeOfSymbol(symbol).flags & ts.TypeFlags.BooleanLike))
    return undefined;
  const typeAt = (use: Reference): ts.Type =>
    checker.getTypeOfSymbolAtLocation(use.symbol, use.node);
  return references
    .filter(({ node }) => isInside(node, test))
    .find((tested) =>
      uses.some((use) => use.symbol === tested.symbol && typeAt(use) !== typeAt(tested)),
    );
}

/** What to do about a result that does not compile. */
export function compileAdvice(analysis: Analysis, { fn }: Effect): string {
  const uses = analysis.references.filter(
    ({ node, declaration, usage }) =>
      usage === 'value' && isInside(node, fn) && !isInside(declaration, fn),
  );
  for (const flag of uses) {
    const value = narrowedBy(analysis, flag, uses)?.node.text;
    if (!value) continue;
    const cause = `In a payload, "${flag.node.text}" no longer narrows "${value}".`;
    return `${cause} Test "${value}" itself inside the effect, then run the codemod again.`;
  }
  return 'Give that value a type that another file can import, or move the effect by hand.';
}
