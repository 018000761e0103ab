import type { TSESTree } from '@typescript-eslint/utils';
import { readFields } from '../analysis/fields.ts';
import { readHook } from '../analysis/hooks.ts';
import { readsOf, resolve, type Source } from '../analysis/origins.ts';
import { calleeName, literalText, receivingCall, withWrappers } from '../analysis/syntax.ts';
import { readTrigger, type Trigger } from '../analysis/triggers.ts';
import { createRule } from '../create-rule.ts';

/** Whether other code may get hold of the trigger through this read, and provide for it. */
function escapes(source: Source, read: TSESTree.Node): boolean {
  const { parent } = withWrappers(read);
  if (parent?.type === 'MemberExpression' || parent?.type === 'TSTypeQuery') return false;
  const call = receivingCall(read);
  return !call || !readHook(source, call);
}

/** `useCondition`, an adapter's hook, `registerCondition`, `mockCondition` and the like. */
function isProvider(source: Source, call: TSESTree.CallExpression): boolean {
  return /condition$/i.test(readHook(source, call)?.name ?? calleeName(call) ?? '');
}

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require a provider for each required condition of a local trigger' },
    schema: [],
    messages: {
      missing:
        '`{{trigger}}` requires "{{name}}", which nothing provides, so it never runs. ' +
        "Add `useCondition({{trigger}}, '{{name}}', …)`, or drop it from the required conditions.",
    },
  },
  defaultOptions: [],
  create(context) {
    const source = context.sourceCode;
    const triggers: Trigger[] = [];
    const providers: TSESTree.CallExpression[] = [];
    const textOf = (node?: TSESTree.Node) => literalText(node && resolve(source, node));

    /** Whether the node is the trigger, its `id` member, or its id spelt out. */
    function refersTo({ call, fields }: Trigger, node: TSESTree.Node): boolean {
      const target = resolve(source, node);
      if (target.type === 'MemberExpression') return resolve(source, target.object) === call;
      const id = textOf(target);
      return target === call || (id !== undefined && id === textOf(fields.values.get('id')));
    }

    /** The names with a provider. `undefined` among them stands for any name. */
    function providedNames(trigger: Trigger): Set<string | undefined> {
      const names = providers
        .filter(({ arguments: [target] }) => target && refersTo(trigger, target))
        .map((call) => textOf(call.arguments[1]));
      const inline = trigger.fields.values.get('conditions');
      const fields = inline && readFields(source, inline);
      if (fields?.isOpen ?? trigger.fields.isOpen) names.push(undefined);
      return new Set([...names, ...(fields?.values.keys() ?? [])]);
    }

    function check(trigger: Trigger): void {
      const holder = withWrappers(trigger.call).parent;
      if (holder?.type !== 'VariableDeclarator' || holder.id.type !== 'Identifier') return;
      if (holder.parent.parent.type === 'ExportNamedDeclaration') return;
      const reads = source.getDeclaredVariables(holder).flatMap(readsOf);
      if (reads.some((read) => escapes(source, read))) return;

      const settled = providedNames(trigger);
      if (settled.has(undefined)) return;
      for (const { name, node } of trigger.required) {
        if (name === undefined || settled.has(name)) continue;
        settled.add(name);
        context.report({ node, messageId: 'missing', data: { trigger: holder.id.name, name } });
      }
    }

    return {
      CallExpression(call) {
        const trigger = readTrigger(source, call);
        if (trigger) triggers.push(trigger);
        else if (isProvider(source, call)) providers.push(call);
      },
      'Program:exit': () => triggers.forEach(check),
    };
  },
});
