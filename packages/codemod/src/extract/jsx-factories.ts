import { ts } from 'ts-morph';
import { usesClassicJsx, type Analysis } from '../analysis/analysis.ts';
import { isImportBinding, type ImportBinding } from '../analysis/references.ts';
import { containsJsx } from '../analysis/syntax.ts';

/** The imports that the JSX among some nodes uses without naming them: `React`, or what a pragma says. */
export function jsxFactories(analysis: Analysis, nodes: readonly ts.Node[]): ImportBinding[] {
  if (!containsJsx(nodes)) return [];
  const { checker, compiler, file } = analysis;
  const header = file.text.slice(0, file.statements[0]?.getStart());
  const pragma = (name: string): string | undefined =>
    new RegExp(String.raw`@${name}\s+([\w$]+)`).exec(header)?.[1];
  if (!pragma('jsx') && pragma('jsxRuntime') !== 'classic' && !usesClassicJsx(analysis)) return [];

  const { jsxFactory = 'React', jsxFragmentFactory = 'React' } = compiler.options;
  const factories = [pragma('jsx') ?? jsxFactory];
  if (nodes.some(ts.isJsxFragment)) factories.push(pragma('jsxFrag') ?? jsxFragmentFactory);
  return factories.flatMap((factory) => {
    const symbol = checker.resolveName(factory.split('.')[0]!, file, ts.SymbolFlags.Value, true);
    return symbol?.declarations?.find(isImportBinding) ?? [];
  });
}
