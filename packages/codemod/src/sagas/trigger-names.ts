import { ts } from 'ts-morph';
import { unwrap } from '../analysis/origins.ts';
import { toKebabCase } from '../stub/names.ts';
import { declaredNameOf, subjectOf } from './saga-finder.ts';
import type { Shape, Unit } from './units.ts';

function lastNameIn(node: ts.Expression | undefined): string | undefined {
  const value = node && unwrap(node);
  if (value && ts.isArrayLiteralExpression(value)) return lastNameIn(value.elements[0]);
  if (value && ts.isPropertyAccessExpression(value)) {
    // `types.ROOMS.REQUEST` keeps its group.
    return /(\b[A-Z_\d]+\.)?[\w$]+$/.exec(value.getText())?.[0];
  }
  return value && (ts.isIdentifier(value) || ts.isStringLiteralLike(value))
    ? value.text
    : undefined;
}

/** What to name a trigger after, best first: its worker or its action, then that and its file. */
export function nameChoices({ owner, analysis }: Unit, shape: Shape): string[] {
  const subject = subjectOf(analysis.file);
  const ownerName = (ts.isSourceFile(owner) ? undefined : declaredNameOf(owner))?.replace(
    /^root(Saga)?$/,
    '',
  );
  const words =
    shape.kind === 'watch'
      ? (lastNameIn(shape.watch.worker.callee) ?? lastNameIn(shape.watch.source.node))
      : ownerName || (shape.kind === 'turn' ? lastNameIn(shape.pattern) : `start ${subject}`);
  const name = words
    ?.replace(/(?<=.)(Saga|Worker|Watcher)$/, '')
    .replace(/^(watch|handle)(?=[A-Z])/, '');
  if (!name || !/\p{L}/u.test(name)) return [subject];
  const qualified = `${subject} ${name}`;
  // One word, such as `request`, says too little in the devtools.
  return toKebabCase(name).includes('-') || toKebabCase(name) === toKebabCase(subject)
    ? [name, qualified]
    : [qualified];
}
