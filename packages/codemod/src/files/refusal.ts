import { isAbsolute, relative, sep } from 'node:path';

/** A path as messages show it: relative to the working directory when it lies inside. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.split(sep)[0] === '..' || isAbsolute(short) ? path : short || '.';
}

/** A codemod changed nothing. The message gives the place, the cause and what to do. */
export class CodemodError extends Error {
  override readonly name: string = 'CodemodError';
  /** The message without its place. */
  readonly reason: string;
  readonly file: string | undefined;
  /** Counted from 1. */
  readonly line: number | undefined;

  constructor(reason: string, file?: string, line?: number) {
    const place = file && `${shortPath(file)}${line ? `:${line}` : ''}: `;
    super(`${place ?? ''}${reason}`);
    this.reason = reason;
    this.file = file;
    this.line = line;
  }
}

/** What a step gives, or the refusal that it throws. */
export function outcomeOf<Result>(step: () => Result): Result | CodemodError {
  try {
    return step();
  } catch (error) {
    if (error instanceof CodemodError) return error;
    throw error;
  }
}
