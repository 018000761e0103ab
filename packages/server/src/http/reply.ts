import { validateHeaderName } from 'node:http';
import type { ApiResponse } from '../types/inputs.ts';

/** Names are in lower case, and values are safe to send. */
export type ReplyHeaders = Record<string, string | string[]>;

/** A whole response, ready to send. */
export interface Reply {
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly body: string | Uint8Array | undefined;
}

const JSON_TYPE = 'application/json; charset=utf-8';
const NOT_HEADER_TEXT = /[^\t\x20-\x7e]+/g;

export function jsonReply(status: number, value: unknown): Reply {
  return { status, headers: { 'content-type': JSON_TYPE }, body: JSON.stringify(value) };
}

/** A request that we turn down. Its message is for the caller. */
export class Refusal extends Error {
  readonly status: number;
  readonly details: object | undefined;

  constructor(status: number, message: string, details?: object) {
    super(message);
    this.status = status;
    this.details = details;
  }

  toReply(): Reply {
    const reply = jsonReply(this.status, { error: this.message, ...this.details });
    if (this.status === 503) reply.headers['retry-after'] = '1';
    return reply;
  }
}

/** The cause is in the log, under this trace id. */
export function failureReply(traceId: string): Reply {
  return jsonReply(500, { error: 'Internal server error.', traceId });
}

export function allowsBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

export function checkStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return status;
  throw new TypeError(
    `A response's status must be a whole number from 200 to 599, but is ${String(status)}. ` +
      'Return { status, headers?, body }.',
  );
}

/** Percent-encodes what a header cannot carry, so a line break cannot start another header. */
function toHeaderText(value: unknown): string {
  return String(value).replace(NOT_HEADER_TEXT, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

/** `Headers` and `Map` have no fields, so they would pass for empty. */
function entriesOf(given: object): [string, unknown][] {
  if (!(Symbol.iterator in given)) return Object.entries(given);
  const entries = [...(given as Iterable<[string, unknown]>)];
  const cookies = given instanceof Headers ? given.getSetCookie() : [];
  return cookies.length > 0 ? [...entries, ['set-cookie', cookies]] : entries;
}

/** As JSON, these would lose their content without a word. */
function checkBody(body: unknown): void {
  if (typeof body !== 'object' || body === null || 'toJSON' in body) return;
  if (Symbol.asyncIterator in body) {
    throw new TypeError("A response's body cannot be a stream. Write it to response.stream.");
  }
  if (Symbol.toStringTag in body && Object.keys(body).length === 0) {
    throw new TypeError(
      `A response's body cannot be a ${String(body[Symbol.toStringTag])}. ` +
        'Give a JSON value or a Uint8Array.',
    );
  }
}

export function toReplyHeaders(given: ApiResponse['headers']): ReplyHeaders {
  const headers: ReplyHeaders = {};
  if (!given) return headers;
  for (const [name, value] of entriesOf(given)) {
    validateHeaderName(name);
    if (value === undefined) continue;
    headers[name.toLowerCase()] = Array.isArray(value)
      ? value.map(toHeaderText)
      : toHeaderText(value);
  }
  // How the body is framed is the transport's to say.
  delete headers['transfer-encoding'];
  delete headers.trailer;
  return headers;
}

/** A body is sent as JSON, except for bytes, and for a string that comes with a content type. */
export function toReply(response: ApiResponse): Reply {
  const status = checkStatus(response.status);
  const headers = toReplyHeaders(response.headers);
  const { body } = response;
  if (body === undefined || !allowsBody(status)) return { status, headers, body: undefined };
  if (typeof body === 'string' && headers['content-type']) return { status, headers, body };
  if (body instanceof Uint8Array) {
    headers['content-type'] ??= 'application/octet-stream';
    return { status, headers, body };
  }
  checkBody(body);
  headers['content-type'] ??= JSON_TYPE;
  return { status, headers, body: JSON.stringify(body) };
}
