import { NodeTypes, parse, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom';

export interface VueCode {
  /** The file with all but its code blanked out, so that every position stays as it is. */
  text: string;
  hasJsx: boolean;
}

interface Piece {
  offset: number;
  code: string;
}

function elementsIn(nodes: TemplateChildNode[]): ElementNode[] {
  return nodes.filter((node) => node.type === NodeTypes.ELEMENT);
}

function listenerIn(prop: ElementNode['props'][number]): Piece[] {
  if (prop.type !== NodeTypes.DIRECTIVE || !prop.exp) return [];
  const { start, source } = prop.exp.loc;
  // An entity is valid in an attribute, but not in code.
  if (!['on', 'bind'].includes(prop.name) || !source.includes('(') || /&\w+;/.test(source))
    return [];
  const isStatement = prop.name === 'on' && prop.arg && !/^\s*(async\s+)?function\b/.test(source);
  // The parentheses take the places of the attribute's quotes.
  return isStatement
    ? [{ offset: start.offset, code: source }]
    : [{ offset: start.offset - 1, code: `(${source})` }];
}

function listenersIn({ props, children }: ElementNode): Piece[] {
  return [...props.flatMap(listenerIn), ...elementsIn(children).flatMap(listenersIn)];
}

function usesJsx({ props }: ElementNode): boolean {
  return props.some(
    (prop) =>
      prop.type === NodeTypes.ATTRIBUTE &&
      prop.name === 'lang' &&
      /^[jt]sx$/.test(prop.value?.content ?? ''),
  );
}

/** Takes the scripts of a single-file component, and the listeners and callbacks of its template. */
export function extractVueCode(source: string): VueCode {
  const blocks = elementsIn(parse(source, { parseMode: 'sfc', onError() {} }).children);
  const scripts = blocks.filter(({ tag }) => tag === 'script');
  const pieces = [
    ...scripts.flatMap(({ children }) =>
      children.map(({ loc }) => ({ offset: loc.start.offset, code: loc.source })),
    ),
    ...blocks.filter(({ tag }) => tag === 'template').flatMap(listenersIn),
  ].sort((a, b) => a.offset - b.offset);

  // The first blank after a piece ends its last statement.
  const blank = (gap: string): string => gap.replace(/[^\r\n\uFEFF]/g, ' ').replace(' ', ';');
  let text = '';
  for (const { offset, code } of pieces) {
    const gap = blank(source.slice(text.length, offset));
    // A statement before the first script would come before its imports.
    text += (text ? gap : gap.replace(';', ' ')) + code;
  }
  return { text, hasJsx: scripts.some(usesJsx) };
}
