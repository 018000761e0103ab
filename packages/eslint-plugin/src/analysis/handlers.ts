import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readFields } from './fields.ts';
import { readHook } from './hooks.ts';
import { isUnbound, resolve, trace, type Source } from './origins.ts';
import { isFunction, lineage, type FunctionNode } from './syntax.ts';
import { readTrigger, type Trigger } from './triggers.ts';

export interface Handler {
  node: FunctionNode;
  /** Each trigger that runs it. `undefined` stands for one made by `useInlineTrigger`. */
  triggers: (Trigger | undefined)[];
}

function inlineHandlerOf(source: Source, call: TSESTree.CallExpression): TSESTree.Node | undefined {
  const [config] = call.arguments;
  if (!config || readHook(source, call)?.generic !== 'useInlineTrigger') return;
  return readFields(source, config).values.get('do');
}

/** Visits at the end of the file, as a handler may be declared before its trigger or after it. */
export function onHandlers(
  source: Source,
  visit: (handlers: ReadonlyMap<TSESTree.Node, Handler>) => void,
): TSESLint.RuleListener {
  const handlers = new Map<TSESTree.Node, Handler>();
  return {
    CallExpression(call) {
      const trigger = readTrigger(source, call);
      const value = trigger ? trigger.fields.values.get('handler') : inlineHandlerOf(source, call);
      const node = value && resolve(source, value);
      if (!isFunction(node)) return;
      handlers.set(node, { node, triggers: [...(handlers.get(node)?.triggers ?? []), trigger] });
    },
    'Program:exit': () => visit(handlers),
  };
}

/** Visits each node of one type inside a handler, nested functions included. */
export function inHandlers<Type extends `${TSESTree.AST_NODE_TYPES}`>(
  source: Source,
  type: Type,
  visit: (node: Extract<TSESTree.Node, { type: Type }>, handler: Handler) => void,
): TSESLint.RuleListener {
  const nodes: Extract<TSESTree.Node, { type: Type }>[] = [];
  return {
    ...onHandlers(source, (handlers) => {
      if (handlers.size === 0) return;
      for (const node of nodes) {
        const handler = lineage(node)
          .map((ancestor) => handlers.get(ancestor))
          .find(Boolean);
        if (handler) visit(node, handler);
      }
    }),
    [`${type}:exit`]: (node: (typeof nodes)[number]) => void nodes.push(node),
  };
}

export function contextParameter({ node }: Handler): TSESTree.Parameter | undefined {
  return node.params.find((param) => param.type !== 'Identifier' || param.name !== 'this');
}

/** The members that lead from a handler's context to a value: `['actions', 'show']`. */
export function contextPath(source: Source, handler: Handler, node: TSESTree.Node): string[] {
  const { root, path } = trace(source, node);
  if (root === contextParameter(handler)) return path;
  return isUnbound(source, root) ? [root.name, ...path] : [];
}
