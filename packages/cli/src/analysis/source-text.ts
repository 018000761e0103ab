import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

export interface SourceText {
  text: string;
  /** Why the text may not be what its author meant. */
  problem?: string;
}

function guessEncoding([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'UTF-16BE';
  return undefined;
}

/** A file in another encoding is still read, so that it does not cause findings elsewhere. */
export function readSourceText(path: string): SourceText {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    return { text: '', problem: `This file cannot be read: ${(error as Error).message}` };
  }
  const encoding = guessEncoding(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : 'Latin1');
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding === 'UTF-8') return { text };
  const name = encoding === 'Latin1' ? 'Latin-1 or a similar encoding' : 'UTF-16';
  return { text, problem: `This file is in ${name}, not UTF-8. Save it as UTF-8.` };
}
