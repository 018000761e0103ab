import ts from 'typescript';
import type { Project } from '../analysis/project.ts';
import type { DeclaredTrigger } from '../analysis/triggers.ts';

const platformSuffix = /\.(ios|android|native|web|client|server)(?=\.)/;

function runtimeOf({ checker }: Project, { syntax }: DeclaredTrigger): unknown {
  const { runtime } = syntax;
  const symbol = runtime && ts.isIdentifier(runtime) && checker.getSymbolAtLocation(runtime);
  if (!symbol) return runtime;
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** False for triggers of separate apps, platforms or runtimes, which cannot be in conflict. */
export function canMeet(project: Project, a: DeclaredTrigger, b: DeclaredTrigger): boolean {
  const [first, second] = [a.place.file, b.place.file];
  const isPlatformPair =
    first !== second && first.replace(platformSuffix, '') === second.replace(platformSuffix, '');
  return (
    !isPlatformPair &&
    runtimeOf(project, a) === runtimeOf(project, b) &&
    project.packages.shareAnApp(first, second)
  );
}
