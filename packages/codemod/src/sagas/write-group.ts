// `all` and `race` keep their list or object, with a task in place of each effect.
import { ts } from 'ts-morph';
import { refusalAt } from '../analysis/syntax.ts';
import type { Effect, Group } from './effects.ts';
import { byName } from './helpers.ts';
import { finished, type Step, type Use } from './step.ts';
import type { Writer } from './writer.ts';

type WriteStep = (writer: Writer, effect: Effect, use: Use, hasOwnTask: boolean) => Step;

function writeBranch(
  writer: Writer,
  place: ts.Node,
  effect: Effect,
  write: () => Step,
  isMapped: boolean,
): string {
  const task = writer.task(place, () => {
    const { code, finish } = write();
    if (!finish) return code;
    return writer.facts.isWait(effect)
      ? `${code}.then((value) => ${finish('value')})`
      : finish(code);
  });
  // Behind a `map`, the parameter has no type from its place.
  return isMapped ? task.replace(/^\((\w+)\)/, `($1${writer.contextAnnotation()})`) : task;
}

/** Of `const { a } = yield race({ a, b })`, only `a` is used. */
function useOfBranch({ container }: Group, place: ts.Node, use: Use): Use {
  const { name } = container.parent.parent.parent as Partial<ts.VariableDeclaration>;
  if (use === 'discarded' || !name || !ts.isObjectBindingPattern(name))
    return use === 'discarded' ? use : 'kept';
  const key = (place.parent as ts.NamedDeclaration).name?.getText();
  const isRead = name.elements.some(
    (one) => one.dotDotDotToken || (one.propertyName ?? one.name).getText() === key,
  );
  return isRead || !key || !/^[\w$]+$/.test(key) ? 'kept' : 'discarded';
}

export function writeGroup(writer: Writer, group: Group, use: Use, writeStep: WriteStep): Step {
  const { module, facts } = writer;
  const { kind, container, branches } = group;
  const waits = facts.isWait(group);
  const byPlace = !ts.isObjectLiteralExpression(container);
  const places = [...branches.keys()];
  if (
    kind === 'race' &&
    byPlace &&
    !(
      ts.isArrayLiteralExpression(container) &&
      places.length === container.elements.length &&
      !container.elements.some(ts.isSpreadElement)
    )
  ) {
    throw refusalAt(container, 'A race needs its tasks by name. Write them as an object.');
  }

  const tasks = module.scope.text(container, (node) => {
    const effect = branches.get(node);
    if (!effect) return writer.replace(node);
    const each = useOfBranch(group, node, use);
    if (!waits) return finished(writeStep(writer, effect, each, false));
    const isMapped = node.parent !== container && node.parent.parent !== container;
    return `${kind === 'race' && byPlace ? `${places.indexOf(node)}: ` : ''}${writeBranch(writer, node, effect, () => writeStep(writer, effect, each, true), isMapped || ts.isArrowFunction(node.parent))}`;
  });
  if (!waits) return { code: tasks };
  if (kind === 'all') return { code: `${module.flow('all')}(${writer.context()}, ${tasks})` };

  const named = byPlace ? `{${tasks.slice(1, -1).replace(/^(?=\S)|(?<=\S)$/g, ' ')}}` : tasks;
  const code = `${module.flow('race')}(${writer.context()}, ${named})`;
  if (use === 'discarded') return { code };
  const record = (value: string): string => `${module.helper('byName', byName)}(${value})`;
  return { code, finish: byPlace ? (value) => `Object.assign([], ${record(value)})` : record };
}
