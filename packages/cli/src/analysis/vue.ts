import {
  NodeTypes,
  parse,
  type ElementNode,
  type SourceLocation,
  type TemplateChildNode,
} from '@vue/compiler-dom';

export interface VueCode {
  /** The file with all but its code blanked out, so that every position stays as it is. */
  text: string;
  hasJsx: boolean;
}

function elementsIn(nodes: TemplateChildNode[]): ElementNode[] {
  return nodes.filter((node) => node.type === NodeTypes.ELEMENT);
}

function listenersIn(element: ElementNode): SourceLocation[] {
  const own = element.props.flatMap((prop) =>
    prop.type === NodeTypes.DIRECTIVE && prop.name === 'on' && prop.arg && prop.exp
      ? [prop.exp.loc]
      : [],
  );
  // An entity or a function expression is valid in an attribute, but not as a statement.
  const statements = own.filter(({ source }) => !/&\w+;|^(async\s+)?function\b/.test(source));
  return [...statements, ...elementsIn(element.children).flatMap(listenersIn)];
}

function usesJsx({ props }: ElementNode): boolean {
  return props.some(
    (prop) =>
      prop.type === NodeTypes.ATTRIBUTE &&
      prop.name === 'lang' &&
      /^[jt]sx$/.test(prop.value?.content ?? ''),
  );
}

/** Takes the scripts of a single-file component, and the event listeners of its template. */
export function extractVueCode(source: string): VueCode {
  const blocks = elementsIn(parse(source, { parseMode: 'sfc', onError() {} }).children);
  const scripts = blocks.filter(({ tag }) => tag === 'script');
  const pieces = [
    ...scripts.flatMap(({ children }) => children.map(({ loc }) => loc)),
    ...blocks.filter(({ tag }) => tag === 'template').flatMap(listenersIn),
  ].sort((a, b) => a.start.offset - b.start.offset);

  // The first blank after a piece ends its last statement.
  const blank = (gap: string): string => gap.replace(/[^\r\n\uFEFF]/g, ' ').replace(' ', ';');
  let text = '';
  for (const { start, end } of pieces) {
    const gap = blank(source.slice(text.length, start.offset));
    // A statement before the first script would come before its imports.
    text += (text ? gap : gap.replace(';', ' ')) + source.slice(start.offset, end.offset);
  }
  return { text, hasJsx: scripts.some(usesJsx) };
}
