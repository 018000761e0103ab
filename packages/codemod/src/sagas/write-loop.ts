// A channel without a buffer drops what comes while nobody takes. A saga that loops on it without
// waiting is always taking, and an async function is not.
import { ts } from 'ts-morph';
import { symbolOf } from '../analysis/origins.ts';
import { isInside, nodesIn } from '../analysis/syntax.ts';
import { effectsWithin, takesFromChannel } from './effects.ts';
import { keepAll } from './helpers.ts';
import { hasExit, isWatcher, type Loop } from './watcher-sites.ts';
import { closingSiteOf, inPlaceOf } from './write-site.ts';
import type { Writer } from './writer.ts';

function alwaysWaits(writer: Writer, body: ts.Statement): boolean {
  return (ts.isBlock(body) ? body.statements : [body]).some((statement) => {
    const effect = writer.reading.sites.get(closingSiteOf(writer, statement)!);
    return !!effect && writer.facts.isWait(effect) && !takesFromChannel(effect);
  });
}

/** None for a loop that needs no change of its own. */
export function writeLoop(writer: Writer, loop: ts.IterationStatement): string | undefined {
  const { module, checker, reading, overrides } = writer;
  const channels = nodesIn(loop)
    .flatMap((node) => (reading.sites.has(node) ? effectsWithin(reading.sites.get(node)!) : []))
    .flatMap((effect) =>
      effect.kind === 'take' && effect.source.kind === 'channel' && !effect.source.isBuffered
        ? effect.source.node
        : [],
    )
    .filter(
      (node) =>
        !overrides.has(node) && !isInside(symbolOf(checker, node)?.valueDeclaration ?? loop, loop),
    );
  if (
    channels.length === 0 ||
    alwaysWaits(writer, loop.statement) ||
    ts.isLabeledStatement(loop.parent)
  )
    return undefined;

  const { semicolon } = module.move.style;
  const kept = new Map<string, string>();
  const openings: string[] = [];
  for (const node of channels) {
    const channel = writer.text(node);
    if (!kept.has(channel)) {
      kept.set(channel, writer.localName('messages'));
      openings.push(
        `const ${kept.get(channel)} = ${module.helper('keepAll', keepAll)}(${writer.context()}, ${channel})${semicolon}`,
      );
    }
    overrides.set(node, () => kept.get(channel)!);
  }
  const closings =
    isWatcher(checker, loop) && !hasExit(loop as Loop)
      ? []
      : [...kept.values()].map((name) => `${name}.stop()${semicolon}`);
  return inPlaceOf(writer, loop, [...openings, writer.textWithin(loop), ...closings]);
}
