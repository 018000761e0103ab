import type { TSESTree } from '@typescript-eslint/utils';
import { isInScriptSetup, type Framework } from './frameworks.ts';
import { hookName } from './hooks.ts';
import { isUnbound, readsOf, trace, variableOf, type Source } from './origins.ts';
import {
  calleeName,
  enclosingFunction,
  keyOf,
  receivingCall,
  withWrappers,
  type FunctionNode,
} from './syntax.ts';

export interface HostQuery {
  source: Source;
  filename: string;
  framework: Framework;
}

const componentName = /^[_$]*\p{Lu}|^component$/u;

/** A router's `errorComponent` option. A function that merely has such a name is a helper. */
const componentOption = /.Component$/;

/** Names that a framework's users give to functions which run during set-up. */
const setupNames: Record<Framework, RegExp | undefined> = {
  react: undefined,
  solid: /^(create\p{Lu}|(children|fallback)$)/u,
  vue: /^(provide\p{Lu}|(setup|data|beforeCreate|created|beforeMount|mounted)$)/u,
};

/** Functions that run their callback as a component, or under an owner. */
const hostMakers: Record<Framework, string[]> = {
  react: ['memo', 'forwardRef', 'observer', 'renderHook'],
  solid: [
    ...['createRoot', 'runWithOwner', 'render', 'hydrate', 'renderHook', 'renderToString'],
    ...['createEffect', 'createRenderEffect', 'createComputed', 'createMemo', 'onMount'],
    ...['mapArray', 'indexArray', 'createContextProvider'],
  ],
  vue: [
    ...['defineComponent', 'defineCustomElement', 'defineStore', 'run', 'runWithContext'],
    ...['onBeforeMount', 'onMounted', 'withSetup', 'renderHook', 'createSharedComposable'],
  ],
};

/** Functions whose callback runs as part of the code around it. */
const passThrough = new Set(['forEach', 'map', 'flatMap', 'reduce', 'batch', 'untrack', 'on']);

const testRunners = /^(test|it|describe|(before|after)(Each|All))$/;

/** The name that an expression is given where it stands. */
function assignedName(node: TSESTree.Node): string | undefined {
  const { parent } = withWrappers(node);
  switch (parent?.type) {
    case 'VariableDeclarator':
      return 'name' in parent.id ? parent.id.name : undefined;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      if (parent.left.type === 'MemberExpression') return keyOf(parent.left);
      return 'name' in parent.left ? parent.left.name : undefined;
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return keyOf(parent);
    case 'JSXExpressionContainer':
      return parent.parent.type === 'JSXAttribute' ? `${parent.parent.name.name}` : undefined;
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return assignedName(parent);
  }
}

function isHostName({ framework, filename }: HostQuery, name = ''): boolean {
  if (name === 'render') return /\.(stories|story)\./.test(filename);
  return componentName.test(name) || hookName.test(name) || !!setupNames[framework]?.test(name);
}

function isComponentOption(node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  return parent?.type !== 'VariableDeclarator' && componentOption.test(assignedName(node) ?? '');
}

/** Solid runs the function that `use:name` names under the element's owner. */
function isDirective({ ast }: Source, name: string): boolean {
  return ast.tokens.some(
    (token, index) =>
      token.value === 'use' &&
      ast.tokens[index + 1]?.value === ':' &&
      ast.tokens[index + 2]?.value === name,
  );
}

function isExported(node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  const holder = parent?.type === 'VariableDeclarator' ? parent.parent.parent : parent;
  return holder?.type.startsWith('Export') ?? false;
}

function isReturned(node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  return parent?.type === 'ReturnStatement' || parent?.type === 'ArrowFunctionExpression';
}

/** Answers whether hooks may be called at a place in one file. */
export function canCallHooks(query: HostQuery, place: TSESTree.Node): boolean {
  const { source, filename, framework } = query;
  // React finds its hooks by order. Solid and Vue only need them to be called during set-up.
  const followsCalls = framework !== 'react';
  const answers = new Map<FunctionNode, boolean>();

  function isInHost(node: TSESTree.Node): boolean {
    const host = enclosingFunction(node);
    if (!host) return isInScriptSetup(source, filename, node);
    // The first `false` ends the search in a function that calls itself.
    if (!answers.has(host)) answers.set(host, false).set(host, isHost(host));
    return answers.get(host)!;
  }

  function isHost(host: FunctionNode): boolean {
    const name = host.id?.name ?? assignedName(host);
    if (isHostName(query, name) || isUsedAsHost(host)) return true;
    if (name === undefined) return isUnnamedComponent(host);
    if (framework === 'solid' && isDirective(source, name)) return true;
    const variable = variableOf(source, name, host);
    return variable !== undefined && readsOf(variable).some(isUsedAsHost);
  }

  function isUnnamedComponent(node: TSESTree.Node): boolean {
    const { parent } = withWrappers(node);
    if (parent?.type === 'ExportDefaultDeclaration') return true;
    // The children of Solid's `<For>` and `<Show>` have an owner.
    if (parent?.type === 'JSXExpressionContainer') return framework === 'solid';
    // What a factory returns is a component or a hook. What a component returns is a callback.
    return isReturned(node) && !isInsideHost(node);
  }

  function isInsideHost(node: TSESTree.Node): boolean {
    const outer = enclosingFunction(node);
    return outer !== undefined && (isInHost(node) || isInsideHost(outer));
  }

  function isUsedAsHost(node: TSESTree.Node): boolean {
    if (isHostName(query, assignedName(node)) || isComponentOption(node)) return true;
    // Its callers are out of sight.
    if (followsCalls && isExported(node)) return true;
    const call = receivingCall(node);
    if (!call) {
      const { parent } = withWrappers(node);
      return followsCalls && parent?.type === 'CallExpression' && isInHost(parent);
    }
    const imported = trace(source, call.callee).path.at(-1);
    const name = imported ?? calleeName(call) ?? '';
    if (hostMakers[framework].includes(name)) return true;
    if (passThrough.has(name)) return followsCalls && isInHost(call);
    if (hookName.test(name) || testRunners.test(name)) return false;
    // Any other wrapper, such as `withTheme(…)`, is judged by what becomes of its result.
    return isUsedAsHost(call) || isUnnamedComponent(call) || mayRenderCallback(call);
  }

  /** Outside components, a function of the project's own may be its `renderHook`. */
  function mayRenderCallback(call: TSESTree.CallExpression): boolean {
    const { callee } = call;
    return callee.type === 'Identifier' && !isUnbound(source, callee) && !isInsideHost(call);
  }

  return isInHost(place);
}
