// The events that load a lazy feature. The app hears them, whether or not a trigger does.
import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { Evaluator } from './evaluator.ts';
import type { Mention } from './model.ts';
import { foundIn, listAt } from './triggers.ts';

function eventsThatLoad(evaluator: Evaluator, lazyFeature: ts.Node | undefined): Mention[] {
  const on = lazyFeature && foundIn(evaluator.lookUp(lazyFeature, 'on'));
  return on ? listAt(evaluator, on) : [];
}

/** In `createApp({ lazy: { chess: { on } } })`. */
export function lazyEventsOfApp(evaluator: Evaluator, options: ts.Node): Mention[] {
  const lazy = evaluator.evaluate(foundIn(evaluator.lookUp(options, 'lazy')));
  if (lazy.kind !== 'object') return [];
  return lazy.node.properties.flatMap((feature) => eventsThatLoad(evaluator, feature));
}

/** In the `feature.json` beside a feature's definition. */
export function lazyEventsBeside(evaluator: Evaluator, definition: ts.Node): Mention[] {
  const path = join(dirname(definition.getSourceFile().fileName), 'feature.json');
  const text = ts.sys.readFile(path) ?? '';
  const [statement] = ts.createSourceFile(path, text, ts.ScriptTarget.JSON, true).statements;
  if (!statement || !ts.isExpressionStatement(statement)) return [];
  return eventsThatLoad(evaluator, foundIn(evaluator.lookUp(statement.expression, 'lazy')));
}
