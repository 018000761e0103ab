import type { Source } from '../files/read-source.ts';

/**
 * Code of our own, in a source file's language and style. It is written with two spaces, single
 * quotes and semicolons, with its types between « and », and holds no text of the user's.
 */
export function restyle(snippet: string, { language, style }: Source): string {
  return snippet
    .replace(/«([^»]*)»/g, language === 'ts' ? '$1' : '')
    .replace(/^( {2})+/gm, (spaces) => style.indent.repeat(spaces.length / 2))
    .replace(/(?<!\w)'([^'\n]*)'/g, `${style.quote}$1${style.quote}`)
    .replace(/;$/gm, style.semicolon)
    .replaceAll('\n', style.eol);
}
