import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { readSourceFile, type SourceFile } from '@bundled/source-file';
import { ts, type Project } from 'ts-morph';
import type { Language, Style } from '../stub/text.ts';
import { memoryOf } from './memory.ts';
import { CodemodError } from './refusal.ts';
import { detectStyle } from './style.ts';

export interface Source {
  /** Absolute. */
  readonly path: string;
  /** The byte order mark, or `''`. The file holds `bom + text`. */
  readonly bom: string;
  readonly text: string;
  readonly language: Language;
  readonly style: Style;
  /** Parsed, with parents, and free of syntax errors. */
  readonly syntax: ts.SourceFile;
}

const BOM = '\uFEFF';
const SAVE_AS_UTF8 = 'Save it as UTF-8 and run the codemod again.';
const READ_FAILURES: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Give one source file.',
};

function readFromDisk(path: string): SourceFile {
  try {
    return readSourceFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CodemodError(READ_FAILURES[code!] ?? `The file cannot be read (${message}).`, path);
  }
}

function readUtf8(path: string): string {
  const { text, bom, encoding } = readFromDisk(path);
  if (encoding === 'UTF-8') return bom + text;
  if (encoding === 'UTF-16') {
    throw new CodemodError(`The file is UTF-16, not UTF-8. ${SAVE_AS_UTF8}`, path);
  }
  const line = text.split('\n').findIndex((one) => !isUtf8(Buffer.from(one, 'latin1'))) + 1;
  const cause = 'The file is not UTF-8; it may be Latin-1 or Windows-1252.';
  throw new CodemodError(`${cause} ${SAVE_AS_UTF8}`, path, line);
}

function readContent(path: string, project: Project | undefined): string {
  const loaded = project?.getSourceFile(path);
  if (loaded && !loaded.isSaved()) return loaded.getFullText();
  const memory = memoryOf(project);
  return memory?.fileExistsSync(path) ? memory.readFileSync(path) : readUtf8(path);
}

export function lineAt(syntax: ts.SourceFile, position: number): number {
  return syntax.getLineAndCharacterOfPosition(position).line + 1;
}

export function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

function refuseSyntaxErrors(syntax: ts.SourceFile, path: string): void {
  // Only a program gives out the parser's findings, so this is a program of one file.
  const program = ts.createProgram(
    [syntax.fileName],
    { allowJs: true, noLib: true, noResolve: true, types: [] },
    {
      getSourceFile: () => syntax,
      fileExists: () => false,
      readFile: () => undefined,
      writeFile: () => undefined,
      getDefaultLibFileName: () => 'lib.d.ts',
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
    },
  );
  const [error] = program.getSyntacticDiagnostics(syntax);
  if (!error) return;
  const text = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  const reason = `The file has a syntax error: ${text} Fix it and run the codemod again.`;
  throw new CodemodError(reason, path, lineAt(syntax, error.start));
}

/** Reads a file that a codemod can work on, or throws a `CodemodError`. */
export function readSource(file: string, project?: Project): Source {
  const path = resolve(memoryOf(project)?.getCurrentDirectory() ?? '', file);
  const content = readContent(path, project);
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path)) {
    throw new CodemodError('This is not a JavaScript or TypeScript file.', path);
  }
  const bom = content.startsWith(BOM) ? BOM : '';
  const text = content.slice(bom.length);
  const syntax = parse(path, text);
  refuseSyntaxErrors(syntax, path);
  const language = /tsx?$/.test(path) ? 'ts' : 'js';
  return { path, bom, text, language, style: detectStyle(syntax), syntax };
}
