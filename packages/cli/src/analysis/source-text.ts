import { readSourceFile } from '@bundled/source-file';

export interface SourceText {
  text: string;
  /** Why the text may not be what its author meant. */
  problem?: string;
}

/** A file in another encoding is still read, so that it does not cause findings elsewhere. */
export function readSourceText(path: string): SourceText {
  try {
    const { text, encoding } = readSourceFile(path);
    if (encoding === 'UTF-8') return { text };
    const name = encoding === 'Latin-1' ? 'Latin-1 or a similar encoding' : encoding;
    return { text, problem: `This file is in ${name}, not UTF-8. Save it as UTF-8.` };
  } catch (error) {
    return { text: '', problem: `This file cannot be read: ${(error as Error).message}` };
  }
}
