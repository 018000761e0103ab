import type { TSESTree } from '@typescript-eslint/utils';
import type { Hook } from './hooks.ts';
import type { Source } from './origins.ts';
import { calleeName, keyOf, lineage } from './syntax.ts';

export type Framework = 'react' | 'solid' | 'vue';

/** What is needed of vue-eslint-parser's view of a `.vue` file. */
interface VueServices {
  getDocumentFragment?(): {
    children: {
      name?: string;
      range: TSESTree.Range;
      startTag?: { attributes: { key: { name: unknown } }[] };
    }[];
  } | null;
}

function frameworkIn(specifier: string): Framework | undefined {
  if (/(^|\/)solid(-js)?($|\/)/.test(specifier)) return 'solid';
  if (/(^|\/)vue$/.test(specifier)) return 'vue';
}

function definesVueComponent(node: TSESTree.Node): boolean {
  if (node.type === 'Property') return keyOf(node) === 'setup';
  return node.type === 'CallExpression' && calleeName(node) === 'defineComponent';
}

/** The adapters' hooks are React's. An unbound hook is placed by what surrounds it. */
export function frameworkOf(
  source: Source,
  filename: string,
  { entry }: Hook,
  call: TSESTree.Node,
): Framework {
  if (entry) return frameworkIn(entry) ?? 'react';
  if (filename.endsWith('.vue') || lineage(call).some(definesVueComponent)) return 'vue';
  const imports = source.ast.body.filter((statement) => statement.type === 'ImportDeclaration');
  return imports.map((node) => frameworkIn(node.source.value)).find(Boolean) ?? 'react';
}

export function isInScriptSetup(source: Source, filename: string, node: TSESTree.Node): boolean {
  const file = (source.parserServices as VueServices | undefined)?.getDocumentFragment?.();
  // Without Vue's parser, the two kinds of script cannot be told apart.
  if (!file) return filename.endsWith('.vue');
  return file.children.some(
    ({ name, range, startTag }) =>
      name === 'script' &&
      startTag?.attributes.some(({ key }) => key.name === 'setup') &&
      range[0] <= node.range[0] &&
      node.range[1] <= range[1],
  );
}
