import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { flattenItems, readFields, readItems, type Fields } from './fields.ts';
import { exportOf } from './imports.ts';
import { resolve, type Source } from './origins.ts';
import { keyOf, literalText, unwrap } from './syntax.ts';

interface RequiredCondition {
  /** Absent when it is computed at run time. */
  name: string | undefined;
  /** The `required` array, or the argument of `.require()`. */
  node: TSESTree.Node;
}

/** A trigger as written, in any of the three forms. */
export interface Trigger {
  form: 'config' | 'curried' | 'builder';
  /** The call whose value is the trigger. */
  call: TSESTree.CallExpression;
  /** The call of `createTrigger` itself, which carries the schema. */
  factory: TSESTree.CallExpression;
  /** Under their names in a config. A builder's steps are put in those terms. */
  fields: Fields;
  required: RequiredCondition[];
}

const fieldSteps = new Set(['id', 'events', 'conditions', 'schedule', 'concurrency', 'scope']);
const builderSteps = new Set([...fieldSteps, 'require', 'with', 'handle']);

interface Step {
  name: string;
  call: TSESTree.CallExpression;
}

function isFactory(source: Source, node: TSESTree.Node): node is TSESTree.CallExpression {
  return node.type === 'CallExpression' && exportOf(source, node.callee)?.name === 'createTrigger';
}

/** A chain's steps, first to last, and what it starts from. It may pass through variables. */
function readChain(source: Source, last: TSESTree.Node): { start: TSESTree.Node; steps: Step[] } {
  const steps: Step[] = [];
  let start = last;
  while (start.type === 'CallExpression' && !steps.some(({ call }) => call === start)) {
    const callee = unwrap(start.callee);
    if (callee.type !== 'MemberExpression') break;
    const name = keyOf(callee);
    if (!name || !builderSteps.has(name)) break;
    steps.unshift({ name, call: start });
    start = resolve(source, callee.object);
  }
  return { start, steps };
}

function readBuilder(source: Source, call: TSESTree.CallExpression): Trigger | undefined {
  const { start, steps } = readChain(source, call);
  if (steps.at(-1)?.name !== 'handle' || !isFactory(source, start)) return;

  const fields: Fields = { values: new Map(), isOpen: false };
  const required: RequiredCondition[] = [];
  for (const { name, call: step } of steps) {
    const [argument] = step.arguments;
    if (!argument) continue;
    if (fieldSteps.has(name)) fields.values.set(name, argument);
    if (name === 'handle') fields.values.set('handler', argument);
    if (name !== 'require') continue;
    for (const node of flattenItems(source, step.arguments)) {
      required.push({ name: literalText(resolve(source, node)), node });
    }
  }
  return { form: 'builder', call, factory: start, fields, required };
}

function readConfig(source: Source, call: TSESTree.CallExpression): Trigger | undefined {
  const [config] = call.arguments;
  if (!config || resolve(source, config).type !== 'ObjectExpression') return;
  const factory = [call, resolve(source, call.callee)].find((node) => isFactory(source, node));
  if (!factory) return;

  const fields = readFields(source, config);
  const node = fields.values.get('required') ?? config;
  const required = readItems(source, node).map((item) => ({
    name: literalText(resolve(source, item)),
    node,
  }));
  return { form: factory === call ? 'config' : 'curried', call, factory, fields, required };
}

export function readTrigger(source: Source, call: TSESTree.CallExpression): Trigger | undefined {
  return readConfig(source, call) ?? readBuilder(source, call);
}

export function onTriggers(
  source: Source,
  visit: (trigger: Trigger) => void,
): TSESLint.RuleListener {
  return {
    CallExpression(call) {
      const trigger = readTrigger(source, call);
      if (trigger) visit(trigger);
    },
  };
}
