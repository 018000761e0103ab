// Which parts of a saga's text change, and who writes each.
import { ts } from 'ts-morph';
import type { Replace } from '../moving/rewrite.ts';
import type { NewModule } from '../redux/new-module.ts';
import { forkTracked } from './helpers.ts';
import type { Saga } from './saga-finder.ts';
import { isAskedIfRunning } from './variables.ts';
import { effectNameOf, libraryNameOf } from './vocabulary.ts';
import { writeFunction } from './write-function.ts';
import { writeLoop } from './write-loop.ts';
import { closingSiteOf, writeSite, writeStatement } from './write-site.ts';
import { writeCatchBlock, writeTry } from './write-try.ts';
import type { Writer } from './writer.ts';

export function replaceInSaga(writer: Writer, node: ts.Node): string | undefined {
  if (writer.reading.sites.has(node)) return writeSite(writer, node);
  // These need no parentheses, as a `yield` did.
  const inner = ts.isParenthesizedExpression(node) && writer.reading.sites.get(node.expression);
  if (inner && /^(select|cancelled)$/.test(inner.kind) && !writer.setting.isLoose)
    return writer.text(node.expression);
  const site = closingSiteOf(writer, node);
  if (site) return writeStatement(writer, node, site);
  if (ts.isTryStatement(node)) return writeTry(writer, node);
  if (ts.isBlock(node) && ts.isCatchClause(node.parent))
    return writeCatchBlock(writer, node, node.parent);
  if (ts.isIterationStatement(node, false)) return writeLoop(writer, node);
  if (ts.isFunctionLike(node) && (node as Saga).asteriskToken)
    return writeFunction(writer.setting, node as Saga);
  return undefined;
}

/** The saga libraries' types that describe what has changed its shape. */
export function replaceTypes(moduleOf: () => NewModule): Replace {
  return (node) => {
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const module = moduleOf();
    const { checker } = module.analysis;
    const name = libraryNameOf(checker, node.typeName) ?? effectNameOf(checker, node.typeName);
    const argument = (): string | undefined =>
      node.typeArguments?.[0] && module.scope.text(node.typeArguments[0]);
    if (
      name === 'Task' &&
      isAskedIfRunning(checker, ts.findAncestor(node, ts.isVariableDeclaration) ?? node)
    )
      return `ReturnType<typeof ${module.helper('forkTracked', forkTracked)}>`;
    if (name === 'Task')
      return `${module.fromTriggery('core/flow', 'Fork', true)}<${argument() ?? 'unknown'}>`;
    return name === 'SagaReturnType' ? `Awaited<ReturnType<${argument()}>>` : undefined;
  };
}
