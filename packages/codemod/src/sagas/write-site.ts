// A `yield` in its statement: the `await`, and what must follow it.
import { ts } from 'ts-morph';
import { wrapped } from '../analysis/origins.ts';
import { enclosingFunction, refusalAt } from '../analysis/syntax.ts';
import { indentAt } from '../files/indentation.ts';
import { commentsAround } from '../redux/comments.ts';
import { continuesStatement } from '../stub/text.ts';
import { effectsWithin, takesFromChannel, type Effect } from './effects.ts';
import { isClosed } from './helpers.ts';
import type { Saga } from './saga-finder.ts';
import { finished, inOwnTask, type Step, type Use } from './step.ts';
import { writeStep } from './write-effect.ts';
import type { Writer } from './writer.ts';

export function useOf(site: ts.Node): Use {
  const { parent } = wrapped(site);
  if (ts.isExpressionStatement(parent)) return 'discarded';
  const isChoice =
    ts.isConditionalExpression(parent) &&
    parent.condition !== wrapped(site) &&
    !ts.isYieldExpression(site);
  if (isChoice)
    return useOf(ts.isYieldExpression(wrapped(parent).parent) ? wrapped(parent).parent : parent);
  if (ts.isAsExpression(site.parent.parent) && ts.isParenthesizedExpression(site.parent))
    return site.parent.parent.type;
  return (ts.isVariableDeclaration(parent) && parent.type) || 'kept';
}

/** The site that a statement ends with: `site;`, `const a = site;` or `a = site;`. */
export function closingSiteOf(writer: Writer, statement: ts.Node): ts.Node | undefined {
  let value: ts.Node | undefined = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.at(-1)!.initializer
    : ts.isExpressionStatement(statement) || ts.isReturnStatement(statement)
      ? statement.expression
      : undefined;
  while (value && !writer.reading.sites.has(value)) {
    const isAssignment =
      ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const isWrapper = ts.isParenthesizedExpression(value) || ts.isAssertionExpression(value);
    value = isAssignment
      ? (value as ts.BinaryExpression).right
      : isWrapper
        ? (value as ts.AsExpression).expression
        : undefined;
  }
  return value;
}

/** Whether its `await` can end after an abort. A wait of the context rejects instead. */
function outlivesAbort(writer: Writer, effect: Effect): boolean {
  const isPlain = ['call', 'value', 'promises', 'putResolve'].includes(effect.kind);
  const hasOwnTask =
    effect.kind === 'call' && !effect.delegates && writer.facts.needsOwnTask(effect.target.saga);
  return isPlain && !hasOwnTask && writer.facts.isWait(effect);
}

function checkFor(writer: Writer, site: ts.Node): 'none' | 'after' | 'within' {
  const { checks, reading } = writer;
  if (!checks?.isNeededAfter(site) || !outlivesAbort(writer, reading.sites.get(site)!))
    return 'none';
  const statement = ts.findAncestor(
    site,
    (node) => ts.isStatement(node) || ts.isFunctionLike(node),
  )!;
  if (closingSiteOf(writer, statement) !== site || checks.isNeededWithin(site, statement))
    return 'within';
  return ts.isReturnStatement(statement) ? 'none' : 'after';
}

function refuseLostFork(writer: Writer, site: ts.Node, effect: Effect): void {
  const isMixed =
    effect.kind === 'all' && writer.facts.isWait(effect) && writer.facts.isFork(effect);
  const statement = wrapped(site).parent;
  const isLast =
    ts.isExpressionStatement(statement) &&
    (enclosingFunction(site) as Saga).body === statement.parent &&
    (statement.parent as ts.Block).statements.at(-1) === statement;
  if (isMixed && !isLast)
    throw refusalAt(site, 'This all would also wait for its forks. Start them before it.');
}

function stepFor(writer: Writer, site: ts.Node): Step {
  const effect = writer.reading.sites.get(site)!;
  const use = useOf(site);
  refuseLostFork(writer, site, effect);
  if (checkFor(writer, site) !== 'within') return writeStep(writer, effect, use, false);
  return inOwnTask(
    writer,
    writer.task(site, () => writeStep(writer, effect, use, true).code),
    use,
  );
}

/** An inbox keeps its type, which the code that takes from it needs. */
function loosened(writer: Writer, site: ts.Node, code: string): string {
  const isUntyped =
    writer.setting.isLoose &&
    useOf(site) !== 'discarded' &&
    !code.endsWith(' as any') &&
    !['getContext', 'actionChannel'].includes(writer.reading.sites.get(site)!.kind);
  return isUntyped ? writer.cast(code, 'any') : code;
}

export function writeSite(writer: Writer, site: ts.Node): string {
  const effect = writer.reading.sites.get(site)!;
  if (takesFromChannel(effect)) {
    throw refusalAt(
      site,
      'The saga ends here if the channel closes. Give this yield a statement of its own.',
    );
  }
  const step = stepFor(writer, site);
  // A plain function hands its caller the promise.
  const isHandedOn = !(enclosingFunction(site) as Saga).asteriskToken && !step.finish;
  const code = writer.facts.isWait(effect) && !isHandedOn ? writer.awaited(step.code) : step.code;
  return loosened(writer, site, finished({ ...step, code }));
}

/** Statements that stand for one, each on a line of its own. */
export function inPlaceOf(
  { module }: Writer,
  statement: ts.Node,
  statements: readonly string[],
): string {
  const { eol, indent } = module.move.style;
  const margin = indentAt(module.analysis.source.text, statement.getStart());
  if (statements.length === 1 || 'statements' in statement.parent)
    return statements.join(eol + margin);
  return `{${statements.map((line) => eol + margin + indent + line).join('')}${eol}${margin}}`;
}

/** A closed channel ends the saga that takes from it. */
function writeChannelTake(
  writer: Writer,
  statement: ts.Node,
  site: ts.Node,
  effect: Effect,
): string[] {
  const { module } = writer;
  const { semicolon } = module.move.style;
  if (
    effect.kind === 'all' ||
    effectsWithin(effect).some((one) => one !== effect && 'branches' in one)
  ) {
    throw refusalAt(
      site,
      'The saga ends here if the channel closes. Take from it alone, or in a plain race.',
    );
  }
  const step = writeStep(writer, effect, useOf(site), false);
  const { parent } = site;
  const isNamed =
    effect.kind === 'take' && ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
  const isDiscarded = useOf(site) === 'discarded';
  const name = isNamed
    ? parent.name.getText()
    : isDiscarded
      ? undefined
      : writer.localName(effect.kind === 'take' ? 'message' : 'winner');
  const awaited = writer.awaited(step.code);
  const message = effect.kind === 'race' ? `${name ?? `(${awaited})`}.value` : (name ?? awaited);
  const guard = `if (${module.helper('isClosed', isClosed)}(${message})) return${semicolon}`;
  if (!name) return [guard];

  writer.overrides.set(site, () =>
    loosened(writer, site, isNamed ? awaited : finished({ ...step, code: name })),
  );
  const own = writer.textWithin(statement);
  return isNamed ? [own, guard] : [`const ${name} = ${awaited}${semicolon}`, guard, own];
}

/** `yield all([fork(a), put(b)]);` waits for nothing, so it is a statement for each. */
function writeSequence(writer: Writer, effect: Effect): string[] | undefined {
  if (effect.kind !== 'all' || writer.facts.isWait(effect) || ts.isCallExpression(effect.container))
    return undefined;
  const { source } = writer.module.analysis;
  const itemOf = (place: ts.Node): ts.Node =>
    ts.isPropertyAssignment(place.parent) ? place.parent : place;
  if (![...effect.branches.keys()].every((place) => itemOf(place).parent === effect.container))
    return undefined;
  return [...effect.branches].flatMap(([place, branch]) => [
    ...commentsAround(itemOf(place)),
    (ts.isYieldExpression(place)
      ? writer.text(place)
      : finished(writeStep(writer, branch, 'discarded', false))) + source.style.semicolon,
  ]);
}

export function abortCheck(writer: Writer): string {
  return `${writer.context()}.signal.throwIfAborted()${writer.module.move.style.semicolon}`;
}

/** For a statement that ends with a site. */
export function writeStatement(writer: Writer, statement: ts.Node, site: ts.Node): string {
  const effect = writer.reading.sites.get(site)!;
  const sequence = useOf(site) === 'discarded' && writeSequence(writer, effect);
  const statements = takesFromChannel(effect)
    ? writeChannelTake(writer, statement, site, effect)
    : sequence || [
        writer.textWithin(statement),
        ...(checkFor(writer, site) === 'after' ? [abortCheck(writer)] : []),
      ];
  const needsGuard = (code: string): boolean =>
    !writer.module.move.style.semicolon &&
    'statements' in statement.parent &&
    continuesStatement(code) &&
    !/^\/[/*]/.test(code);
  return inPlaceOf(
    writer,
    statement,
    statements.map((code) => (needsGuard(code) ? `;${code}` : code)),
  );
}
