// Values as a story shows them: on one line, short, and without running any of the app's code.

const MOST_CHARACTERS = 60;

function clip(text: string): string {
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS - 1)}…` : text;
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isSignal(value: unknown): value is AbortSignal {
  const { aborted, addEventListener } = Object(value) as Partial<AbortSignal>;
  return typeof aborted === 'boolean' && typeof addEventListener === 'function';
}

function* membersOf(value: object, depth: number): Generator<string> {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    for (const item of value) yield textOf(item, depth + 1);
    return;
  }
  for (const key of Object.keys(value)) {
    const { value: member } = Object.getOwnPropertyDescriptor(value, key)!;
    if (member !== undefined && !isSignal(member)) yield `${key}: ${textOf(member, depth + 1)}`;
  }
}

function textOf(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(clip(value));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  const kind = kindOf(value);
  if (kind === 'Response') return `status ${(value as Response).status}`;
  if (kind === 'File') return `the file ${textOf((value as File).name, depth)}`;
  if (kind === 'Date') return String((value as Date).toJSON());
  if (['Error', 'DOMException', 'URL', 'URLSearchParams'].includes(kind)) return String(value);
  if (!['Object', 'Array', 'Set', 'Map'].includes(kind)) return kind;

  let members = '';
  for (const member of depth > 2 ? ['…'] : membersOf(value, depth)) {
    members += members ? `, ${member}` : member;
    if (members.length > MOST_CHARACTERS) break;
  }
  return kind === 'Object' ? `{${members}}` : `[${members}]`;
}

/** Nothing for `undefined`. It never throws. */
export function preview(value: unknown): string {
  try {
    return value === undefined ? '' : clip(textOf(value, 0).replace(/\s*\n\s*/g, ' '));
  } catch {
    return 'something unreadable';
  }
}

export function isReduxAction(name: string, payload: unknown): payload is { payload?: unknown } {
  try {
    return Object.getOwnPropertyDescriptor(Object(payload), 'type')?.value === name;
  } catch {
    return false;
  }
}

/** An event's or an action's name, and what it carries. */
export function withPayload(name: string, payload: unknown): string {
  if (!isReduxAction(name, payload)) return `${name} ${preview(payload)}`.trimEnd();
  const fields = preview('payload' in payload ? payload.payload : { ...payload, type: undefined });
  return fields && fields !== '{}' ? `${name} ${fields}` : name;
}

/** One thing about a call, which a story may leave out if all calls have it alike. */
export interface Detail {
  readonly text: string;
  readonly isEssential: boolean;
}

function fetchDetails(url: string, { method, headers, body }: RequestInit): Detail[] {
  const isJson = typeof body === 'string' && /^[[{]/.test(body);
  const headerList = kindOf(headers) === 'Headers' ? new Map(headers as never) : headers;
  return [
    { text: method ?? '', isEssential: false },
    { text: clip(url), isEssential: !body },
    {
      text: isJson ? clip(body.replace(/\s+/g, ' ')) : preview(body ?? undefined),
      isEssential: true,
    },
    { text: preview(headerList), isEssential: false },
  ];
}

export function detailsOfCall(args: readonly unknown[]): Detail[] {
  const [first, second] = args;
  if (kindOf(first) === 'Request') {
    const { url, method, headers } = first as Request;
    return fetchDetails(url, { method, headers });
  }
  const isAddress = kindOf(first) === 'URL' || /^(\/|https?:)/.test(preview(first).slice(1));
  const init = Object(second) as RequestInit;
  const isInit = ['method', 'headers', 'body', 'signal'].some((field) => field in init);
  if (isAddress && (isInit || second === undefined)) return fetchDetails(String(first), init);
  return args
    .map((argument) => (isSignal(argument) ? '' : preview(argument)))
    .map((text) => (/^[\d-]/.test(text) ? `(${text})` : text))
    .map((text) => ({ text, isEssential: text !== '{}' }));
}
