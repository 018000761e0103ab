export type Language = 'ts' | 'js';

/** How a file is written, for new code to follow. */
export interface Style {
  readonly eol: string;
  /** One level. */
  readonly indent: string;
  readonly quote: "'" | '"';
  readonly semicolon: ';' | '';
}

export const DEFAULT_STYLE: Style = { eol: '\n', indent: '  ', quote: "'", semicolon: ';' };

/** A string literal whose value is exactly `text`. */
export function stringLiteral(text: string, { quote }: Style = DEFAULT_STYLE): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
  if (quote === '"') return `"${escaped}"`;
  return `'${escaped.replace(/\\.|'/g, (match) => ({ '\\"': '"', "'": "\\'" })[match] ?? match)}'`;
}

/** Whether code would be read as part of a statement above it that has no semicolon. */
export function continuesStatement(code: string): boolean {
  const comments = /^(\s|\/\/.*|\/\*[^]*?\*\/)*/;
  return /^[([`+\-/<]/.test(code.replace(comments, ''));
}

/** What ends a statement that `following` comes after. */
export function terminator(following: string, style: Style): string {
  return continuesStatement(following) ? ';' : style.semicolon;
}

/** `import <clause> from '<specifier>';` */
export function importLine(clause: string, specifier: string, style: Style): string {
  return `import ${clause} from ${stringLiteral(specifier, style)}${style.semicolon}`;
}
