import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

export interface SourceFile {
  /** Without a byte order mark. */
  readonly text: string;
  /** The mark that a UTF-8 file starts with, or `''`. */
  readonly bom: string;
  /** `Latin-1` stands for any encoding that is neither of the others. */
  readonly encoding: 'UTF-8' | 'UTF-16' | 'Latin-1';
}

const BOM = '\uFEFF';

/** Code starts with ASCII, so without a mark UTF-16 shows by a zero in its first two bytes. */
function utf16Label([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** Throws only what the file system does. The caller decides which encodings it accepts. */
export function readSourceFile(path: string): SourceFile {
  const bytes = readFileSync(path);
  const utf16 = utf16Label(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), bom: '', encoding: 'UTF-16' };
  if (!isUtf8(bytes)) return { text: bytes.toString('latin1'), bom: '', encoding: 'Latin-1' };
  const content = bytes.toString('utf8');
  const bom = content.startsWith(BOM) ? BOM : '';
  return { text: content.slice(bom.length), bom, encoding: 'UTF-8' };
}
