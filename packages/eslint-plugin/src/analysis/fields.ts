import type { TSESTree } from '@typescript-eslint/utils';
import { resolve, type Source } from './origins.ts';
import { keyOf } from './syntax.ts';

/** What the file tells about an object's properties. */
export interface Fields {
  values: Map<string, TSESTree.Node>;
  /** A spread or a computed key may hold properties that cannot be seen. */
  isOpen: boolean;
}

export function readFields(source: Source, node: TSESTree.Node): Fields {
  const fields: Fields = { values: new Map(), isOpen: false };
  const seen = new Set<TSESTree.Node>();

  function read(expression: TSESTree.Node): void {
    const object = resolve(source, expression);
    if (object.type !== 'ObjectExpression' || seen.has(object)) {
      fields.isOpen = true;
      return;
    }
    seen.add(object);
    for (const property of object.properties) {
      if (property.type === 'SpreadElement') {
        read(property.argument);
        continue;
      }
      const key = keyOf(property);
      if (key === undefined) fields.isOpen = true;
      else fields.values.set(key, property.value);
    }
  }

  read(node);
  return fields;
}

/** The items that can be seen in a list, with spreads of other visible lists laid out. */
export function flattenItems(
  source: Source,
  items: readonly (TSESTree.Node | null)[],
  seen = new Set<TSESTree.Node>(),
): TSESTree.Node[] {
  return items.flatMap((item) => {
    if (item?.type === 'SpreadElement') return readItems(source, item.argument, seen);
    return item ? [item] : [];
  });
}

export function readItems(
  source: Source,
  node: TSESTree.Node | undefined,
  seen = new Set<TSESTree.Node>(),
): TSESTree.Node[] {
  const list = node && resolve(source, node);
  if (list?.type !== 'ArrayExpression' || seen.has(list)) return [];
  return flattenItems(source, list.elements, seen.add(list));
}
