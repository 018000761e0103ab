import lz from 'lz-string';

const PREFIX = '#code=';
const LONGEST_LINK = 20_000;
const LONGEST_CODE = 100_000;

export function hashFor(source: string): string {
  const hash = PREFIX + lz.compressToEncodedURIComponent(source);
  if (hash.length <= LONGEST_LINK && source.length <= LONGEST_CODE) return hash;
  throw new Error('This code is too long for a link.');
}

/** Nothing if the address carries no code. */
export function sourceIn(hash: string): string | undefined {
  if (!hash.startsWith(PREFIX)) return;
  const packed = hash.length <= LONGEST_LINK ? hash.slice(PREFIX.length) : '';
  const source = lz.decompressFromEncodedURIComponent(packed);
  if (source && source.length <= LONGEST_CODE) return source;
  throw new Error('The code in this link cannot be read. The link may have been cut short.');
}
