// A cancelled saga skips `catch`, and runs `finally` at once, where it may still dispatch.
import { ts } from 'ts-morph';
import { isInside, namesIn, nodesIn, refusalAt } from '../analysis/syntax.ts';
import { indentAt, reindent } from '../files/indentation.ts';
import { statementsOf } from '../moving/statements.ts';
import { planAbortChecks } from './abort-checks.ts';
import type { Effect } from './effects.ts';
import { effectsOf } from './reader.ts';
import { jumpsOutOf } from './watcher-sites.ts';
import { abortCheck, inPlaceOf } from './write-site.ts';
import type { Writer, Written } from './writer.ts';

function sitesIn({ reading }: Writer, part: ts.Node | undefined): [ts.Node, Effect][] {
  return part
    ? nodesIn(part).flatMap((node) =>
        reading.sites.has(node) ? [[node, reading.sites.get(node)!] as [ts.Node, Effect]] : [],
      )
    : [];
}

function waitsIn(writer: Writer, part: ts.Node | undefined): boolean {
  return sitesIn(writer, part).some(([, effect]) => writer.facts.isWait(effect));
}

/** A block with one more statement at its start. */
function startingWith(writer: Writer, block: ts.Block, statement: string): string {
  const { source } = writer.module.analysis;
  const { eol, indent } = source.style;
  const margin = indentAt(source.text, block.parent.getStart());
  const text = writer.textWithin(block);
  const rest = /^\{[ \t]*[\r\n]/.test(text)
    ? text.slice(1)
    : text === '{}'
      ? `${eol}${margin}}`
      : `${eol}${margin}${indent}${text.slice(1).trimStart()}`;
  return `{${eol}${margin}${indent}${statement}${rest}`;
}

export function writeCatchBlock(
  writer: Writer,
  block: ts.Block,
  clause: ts.CatchClause,
): string | undefined {
  const isNeeded = waitsIn(writer, clause.parent.tryBlock) && writer.checks?.isNeededIn(clause);
  return isNeeded ? startingWith(writer, block, abortCheck(writer)) : undefined;
}

function delegatesCancelled({ facts }: Writer, effect: Effect): boolean {
  const saga = effect.kind === 'call' && effect.delegates && effect.target.saga;
  return !!saga && effectsOf(facts.readings.ofSaga(saga)).some(({ kind }) => kind === 'cancelled');
}

/** Writes a block as the body of a clean-up, in which `cancelled()` is `answer`. */
function writeCleanUpBody(writer: Writer, block: ts.Block, answer: string): Written {
  const [jump] = jumpsOutOf(block);
  if (jump)
    throw refusalAt(
      jump,
      'A finally block becomes a function here, so it cannot jump out. Move this after the try.',
    );
  for (const [site, effect] of sitesIn(writer, block)) {
    if (effect.kind === 'cancelled') writer.overrides.set(site, () => answer);
    else if (delegatesCancelled(writer, effect))
      throw refusalAt(
        site,
        'This saga asks cancelled() for the finally block. Ask it here, and pass the answer on.',
      );
  }
  const { checks } = writer;
  writer.checks = planAbortChecks(writer.checker, [block], writer.reading);
  const body = writer.body(() => writer.text(block));
  writer.checks = checks;
  return body;
}

function cleanUpCall(writer: Writer, task: string, waits: boolean): string {
  // A saga's `finally` has no time limit.
  return `${writer.module.flow('cleanUp')}(${writer.context()}, ${task}${waits ? ', { timeout: Infinity }' : ''})`;
}

function arrowOf(writer: Writer, { text, usesContext, awaits }: Written): string {
  return `${awaits ? 'async ' : ''}(${usesContext ? writer.module.name('ctx') : ''}) => ${text}`;
}

function withoutFinally(writer: Writer, { tryBlock, catchClause }: ts.TryStatement): string {
  const { text } = writer.module.analysis.file;
  const clause = catchClause
    ? text.slice(tryBlock.end, catchClause.getStart()) + writer.text(catchClause)
    : '';
  return `try ${writer.text(tryBlock)}${clause}`;
}

/** The task ends with this statement, so a plain clean-up runs when the block would. */
function endsTask(writer: Writer, statement: ts.TryStatement): boolean {
  const { facts, reading, roots } = writer;
  const block = statement.parent as ts.Block;
  const isLast = roots.length === 1 && roots[0] === block && block.statements.at(-1) === statement;
  const isSimple = sitesIn(writer, statement.finallyBlock).every(
    ([, effect]) => effect.kind !== 'cancelled' && !facts.isWait(effect),
  );
  // Without its braces, a name that the block declares could hide another.
  const declared = statement.catchClause
    ? []
    : statement.tryBlock.statements.filter(
        (one) => ts.isVariableStatement(one) || ts.isFunctionDeclaration(one),
      );
  const outside = new Set(
    nodesIn(block.parent)
      .filter(ts.isIdentifier)
      .filter((name) => !isInside(name, statement.tryBlock))
      .map(({ text }) => text),
  );
  const hides = declared.some((one) =>
    (ts.isVariableStatement(one)
      ? one.declarationList.declarations.map(({ name }) => name)
      : [one.name!]
    ).some((name) => [...namesIn(name)].some((word) => outside.has(word))),
  );
  return isLast && isSimple && !hides && facts.endsTask(reading) && !facts.forks(reading);
}

/** The block of `finally { if (yield cancelled()) { … } }`. */
function onlyIfCancelled({ reading }: Writer, { statements }: ts.Block): ts.Block | undefined {
  const [only] = statements;
  if (
    statements.length !== 1 ||
    !ts.isIfStatement(only!) ||
    only.elseStatement ||
    !ts.isBlock(only.thenStatement)
  )
    return undefined;
  return reading.sites.get(only.expression)?.kind === 'cancelled' ? only.thenStatement : undefined;
}

/** None where a plain `finally` does the same, as no abort can come within the statement. */
export function writeTry(writer: Writer, statement: ts.TryStatement): string | undefined {
  const { tryBlock, catchClause, finallyBlock } = statement;
  if (
    !finallyBlock ||
    !writer.checks ||
    !(waitsIn(writer, tryBlock) || waitsIn(writer, catchClause))
  )
    return undefined;
  const { module } = writer;
  const { source } = module.analysis;
  const { eol, indent, semicolon } = source.style;
  const margin = indentAt(source.text, statement.getStart());
  const lines = (...parts: string[]): string => parts.join(eol + margin);

  if (endsTask(writer, statement)) {
    const cleanUp = cleanUpCall(
      writer,
      arrowOf(writer, writeCleanUpBody(writer, finallyBlock, '')),
      false,
    );
    const rest = catchClause
      ? withoutFinally(writer, statement)
      : reindent(
          statementsOf({ body: tryBlock }, writer.text(tryBlock), source),
          '',
          margin,
          source,
        ).trimStart();
    return lines(cleanUp + semicolon, rest);
  }

  const withdraw = writer.localName('withdraw');
  const isLive = `!${writer.context()}.signal.aborted`;
  const onCancel = onlyIfCancelled(writer, finallyBlock);
  if (onCancel) {
    const body = writeCleanUpBody(writer, onCancel, 'true');
    const text = reindent(
      body.text,
      indentAt(source.text, onCancel.getStart()),
      margin,
      source,
    ).trimStart();
    return inPlaceOf(writer, statement, [
      `const ${withdraw} = ${cleanUpCall(writer, arrowOf(writer, { ...body, text }), body.awaits)}${semicolon}`,
      lines(
        `${withoutFinally(writer, statement)} finally {`,
        `${indent}if (${isLive}) ${withdraw}()${semicolon}`,
        '}',
      ),
    ]);
  }

  const finish = writer.localName('finish');
  const asks = sitesIn(writer, finallyBlock).some(([, { kind }]) => kind === 'cancelled');
  const flag = asks ? module.name('isCancelled') : '';
  const body = writeCleanUpBody(writer, finallyBlock, flag);
  const context = module.name('ctx');
  const takesContext = body.usesContext || asks;
  const parameters = [
    takesContext && `${body.usesContext ? '' : '_'}${context}${writer.contextAnnotation()}`,
    asks && `${flag} = false`,
  ].filter(Boolean);
  const call = `${finish}(${takesContext ? context : ''})`;
  return inPlaceOf(writer, statement, [
    `const ${finish} = ${body.awaits ? 'async ' : ''}(${parameters.join(', ')}) => ${body.text}${semicolon}`,
    `const ${withdraw} = ${cleanUpCall(writer, asks ? `(${context}) => ${finish}(${context}, true)` : finish, body.awaits)}${semicolon}`,
    lines(
      `${withoutFinally(writer, statement)} finally {`,
      `${indent}if (${isLive}) {`,
      `${indent.repeat(2)}${withdraw}()${semicolon}`,
      `${indent.repeat(2)}${body.awaits ? writer.awaited(call) : call}${semicolon}`,
      `${indent}}`,
      '}',
    ),
    ...(body.awaits && writer.checks.isNeededAfter(statement) ? [abortCheck(writer)] : []),
  ]);
}
