import { nestsDeeperThan } from '../run/limits.ts';
import type { Claim } from './body-room.ts';
import { Refusal } from './reply.ts';
import { parseParams } from './request.ts';

const JSON_TYPE = /^$|^application\/json$|\+json$/;
const TEXT_TYPE = /^text\/|[/+]xml$|^application\/x-ndjson$/;
const utf8 = new TextDecoder('utf-8', { fatal: true });

function invalid(summary: string, message: string): Refusal {
  return new Refusal(400, summary, { issues: [{ path: '', message }] });
}

/** A byte order mark overrules the header, as it does in browsers. */
function charsetOf(bytes: Buffer, contentType: string): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1]?.toLowerCase() ?? 'utf-8';
}

function decoderFor(charset: string): TextDecoder {
  try {
    return charset === 'utf-8' ? utf8 : new TextDecoder(charset, { fatal: true });
  } catch {
    throw new Refusal(415, `The charset "${charset}" is not supported. Send UTF-8.`);
  }
}

function decode(bytes: Buffer, charset: string): string {
  const decoder = decoderFor(charset);
  try {
    if (decoder === utf8) return utf8.decode(bytes);
    // In one go, some versions of Node read windows-1252 as Latin-1, and lose the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw invalid(`The body is not valid ${charset}.`, 'Name its charset in Content-Type.');
  }
}

function parseJson(text: string, maxDepth: number, claim: Claim): unknown {
  claim.addParsed(text);
  let value: unknown;
  try {
    value = text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    throw invalid('The body is not valid JSON.', (error as Error).message);
  }
  // Each level takes two characters, so a short text needs no walk.
  if (text.length > 2 * maxDepth && nestsDeeperThan(value, maxDepth)) {
    throw new Refusal(400, `The body nests deeper than ${maxDepth} levels (limits.maxDepth).`);
  }
  return value;
}

function isJsonContainer(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function parseForm(bytes: Buffer, charset: string): unknown {
  const text = decode(bytes, charset);
  // What `curl -d` sends by default. As a form, it would be one field with a strange name.
  if (isJsonContainer(text)) {
    throw new Refusal(415, 'The body is JSON, sent as a form. Set Content-Type: application/json.');
  }
  if (charset.startsWith('utf')) return parseParams(text);
  // The escapes stand for bytes of that charset.
  return parseParams(bytes.toString('latin1'), (field) => {
    const unescaped = field.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    return decode(Buffer.from(unescaped, 'latin1'), charset);
  });
}

async function parseMultipart(bytes: Buffer, contentType: string): Promise<unknown> {
  const form = await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } })
    .formData()
    .catch(() => {
      throw invalid('The body is not a valid multipart form.', 'Check its boundary.');
    });
  const fields = new Map<string, unknown[]>();
  for (const [name, value] of form) {
    if (!fields.has(name)) fields.set(name, []);
    fields.get(name)?.push(value);
  }
  return Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

/** JSON and forms give values, text gives a string, and anything else its bytes. Await it. */
export function parseBody(
  bytes: Buffer,
  headers: Record<string, string>,
  maxDepth: number,
  claim: Claim,
): unknown {
  if (bytes.length === 0) return {};
  const { 'content-type': contentType = '', 'content-encoding': encoding = 'identity' } = headers;
  if (encoding.toLowerCase() !== 'identity') {
    throw new Refusal(415, `The encoding "${encoding}" is not supported. Send the body as it is.`);
  }
  const type = contentType.replace(/;.*/, '').trim().toLowerCase();
  const charset = charsetOf(bytes, contentType);
  if (JSON_TYPE.test(type)) return parseJson(decode(bytes, charset), maxDepth, claim);
  if (type === 'application/x-www-form-urlencoded') return parseForm(bytes, charset);
  if (type === 'multipart/form-data') return parseMultipart(bytes, contentType);
  return TEXT_TYPE.test(type) ? decode(bytes, charset) : new Uint8Array(bytes);
}
