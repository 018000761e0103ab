// What handlers are given, and what an HTTP handler gives back.

/** `:id` and `:id{[0-9]+}` name a parameter that is always there. `:id?` may be absent. */
type ParamName<Segment> = Segment extends `${string}?`
  ? never
  : Segment extends `:${infer Name}{${string}`
    ? Name
    : Segment extends `:${infer Name}`
      ? Name
      : never;

type ParamNames<Path> = Path extends `${infer Segment}/${infer Rest}`
  ? ParamName<Segment> | ParamNames<Rest>
  : ParamName<Path>;

export interface ApiRequest<Body = unknown, Path extends string = string> {
  body: Body;
  /** Names are in lower case. */
  headers: Record<string, string>;
  pathParams: Record<string, string> & Record<ParamNames<Path>, string>;
  /** A repeated parameter is an array. */
  queryParams: Record<string, string | string[]>;
}

export interface ApiResponse<Status extends number = number, Body = unknown> {
  status: Status;
  headers?: Record<string, string | string[]>;
  body?: Body;
}

/** For a response that is written piece by piece. It stays open after the handler returns. */
export interface StreamingResponse {
  status(code: number): void;
  headers(headers: Record<string, string | string[]>): void;
  readonly stream: { write(chunk: string | Uint8Array): boolean };
  close(): void;
  onClose(listener: () => void): void;
}

export interface HttpInput<Body = unknown, Path extends string = string> extends ApiRequest<
  Body,
  Path
> {
  /** This same object. Not enumerable. */
  readonly request: ApiRequest<Body, Path>;
  /** Not enumerable. */
  readonly response: StreamingResponse;
}

export interface StateTriggerInput<T = unknown> {
  readonly type: 'state';
  readonly group_id: string;
  readonly item_id: string;
  readonly old_value: T | null;
  readonly new_value: T | null;
  /** The same as `item_id`. */
  readonly key: string;
  /** The same as `new_value`. */
  readonly value: T | null;
}

export interface StreamTriggerInput<T = unknown> {
  readonly type: 'stream';
  readonly timestamp: number;
  readonly streamName: string;
  readonly groupId: string;
  readonly id: string;
  /** For a `delete`, `data` is the value that was removed. */
  readonly event: { readonly type: 'create' | 'update' | 'delete'; readonly data: T };
}
