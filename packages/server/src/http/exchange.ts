import { schemaForSize } from '../steps/first-issues.ts';
import { asSeenBy } from '../steps/schemas.ts';
import type { FlowContext } from '../types/context.ts';
import type { Engine, Failure, HandlerResult, RunResult } from '../types/engine.ts';
import type { ApiRequest, ApiResponse, StreamingResponse } from '../types/inputs.ts';
import type { Issue } from '../types/schema.ts';
import type { StepEvent } from '../types/server.ts';
import type { Endpoint } from './endpoints.ts';
import { Input } from './input.ts';
import { shuttingDown, type Outlets } from './outlets.ts';
import { failureReply, jsonReply, toReply, type Reply } from './reply.ts';
import { send, type HttpContext } from './send.ts';
import { StreamedResponse } from './streamed-response.ts';

type Proceed = (input: unknown) => Promise<HandlerResult>;

const FORBIDDEN = { error: "The request does not meet this route's condition." };
/** A body of 1 MB can have half a million. */
const MOST_ISSUES = 100;

/** One request's way through middleware, schema, condition and handler, to its answer. */
export class Exchange {
  readonly #engine: Engine;
  readonly #outlets: Outlets;
  readonly #endpoint: Endpoint;
  readonly #c: HttpContext;
  readonly #answer: (response: Response) => void;
  #bodyBytes = 0;
  // These belong to the latest attempt: an atomic run starts again after a conflict.
  #logger: FlowContext['logger'];
  #reply: Reply | undefined;
  #streamed: StreamedResponse | undefined;
  #skipReason: string | undefined;
  #hasReplied = false;

  constructor(
    engine: Engine,
    outlets: Outlets,
    endpoint: Endpoint,
    c: HttpContext,
    answer: (response: Response) => void,
  ) {
    this.#engine = engine;
    this.#outlets = outlets;
    this.#endpoint = endpoint;
    this.#c = c;
    this.#answer = answer;
    this.#logger = engine.logger;
  }

  /** Resolves when the run has ended; a streamed answer may come before that, or after. */
  async run(request: ApiRequest, bodyBytes: number, weight: number): Promise<void> {
    this.#bodyBytes = bodyBytes;
    const { step, triggerIndex } = this.#endpoint;
    const { traceparent, tracestate } = request.headers;
    const input = new Input(request, this.#getResponse);
    const result = await this.#engine.run({
      step,
      triggerIndex,
      input,
      weight,
      origin:
        traceparent === undefined ? undefined : this.#engine.originFrom(traceparent, tracestate),
      around: (ctx, proceed, event) =>
        this.#attempt(step.config.atomic ? this.#copyOf(request) : input, ctx, proceed, event),
    });
    this.#finish(result);
  }

  /** What one attempt does to its input must not reach the next. */
  #copyOf({ body, ...rest }: ApiRequest): Input {
    const copy = {
      ...structuredClone(rest),
      body: holdsFiles(rest) ? body : structuredClone(body),
    };
    return new Input(copy, this.#getResponse);
  }

  readonly #getResponse = (): StreamingResponse => {
    if (this.#streamed) return this.#streamed.forHandler;
    const { atomic } = this.#endpoint.step.config;
    this.#streamed = new StreamedResponse({
      c: this.#c,
      outlets: this.#outlets,
      logger: this.#logger,
      holdBytes: atomic ? this.#engine.limits.maxSubscriberLagBytes : undefined,
      answer: this.#answer,
    });
    if (this.#hasReplied) this.#streamed.discard();
    return this.#streamed.forHandler;
  };

  async #attempt(
    input: Input,
    ctx: FlowContext,
    proceed: Proceed,
    event: StepEvent,
  ): Promise<HandlerResult> {
    this.#streamed?.discard();
    this.#streamed = this.#skipReason = this.#reply = undefined;
    this.#logger = ctx.logger;

    const response = await this.#pass(0, input, ctx, proceed);
    // Inside the run, so that a response that cannot be sent fails it before it commits.
    if (response) this.#reply = toReply(response);
    event.responseStatus = response?.status;
    return this.#skipReason === undefined
      ? { status: 'returned', value: response }
      : { status: 'skipped', reason: this.#skipReason };
  }

  #pass(
    index: number,
    input: Input,
    ctx: FlowContext,
    proceed: Proceed,
  ): Promise<ApiResponse | undefined> {
    const middleware = this.#endpoint.trigger.middleware?.[index];
    if (!middleware) return this.#handle(input, proceed);

    let rest: Promise<ApiResponse | undefined> | undefined;
    const next = () => {
      rest ??= this.#pass(index + 1, input, ctx, proceed);
      // It is awaited below, but may reject before then.
      rest.catch(() => {});
      return rest as Promise<ApiResponse>;
    };
    return Promise.resolve(middleware(input, ctx, next)).then((response) => response ?? rest);
  }

  async #handle(input: Input, proceed: Proceed): Promise<ApiResponse | undefined> {
    const { bodySchema, responseSchema } = this.#endpoint.trigger;
    if (bodySchema) {
      const checker = schemaForSize(bodySchema, this.#bodyBytes);
      const parsed = await this.#engine.validate(checker, input.body);
      if (!parsed.ok) {
        this.#skipReason = 'invalid-body';
        return { status: 400, headers: {}, body: describeMismatch(parsed.issues, input) };
      }
      input.body = parsed.value;
    }

    const result = await proceed(input);
    if (result.status === 'skipped') {
      this.#skipReason = result.reason;
      return { status: 403, headers: {}, body: { ...FORBIDDEN } };
    }
    const response = result.value as ApiResponse | undefined;
    if (response === undefined || response === null) {
      return this.#streamed ? undefined : { status: 204, headers: {} };
    }
    // Such as the result of an arrow function's last `write`.
    if (this.#streamed && typeof response !== 'object') return undefined;
    if (typeof response !== 'object') {
      throw new TypeError(`The handler returned a ${typeof response}. Return { status, body }.`);
    }
    const schema = responseSchema?.[response.status];
    const checked =
      schema && (await this.#engine.validate(schema, asSeenBy(schema, response.body)));
    if (checked && !checked.ok) {
      const message = `The response breaks the schema for status ${response.status}.`;
      this.#logger.warn(message, { issues: checked.issues });
    }
    return response;
  }

  #finish(result: RunResult): void {
    const streamed = this.#streamed;
    const reply = result.status === 'failed' ? replyTo(result, result.traceId) : this.#reply;
    if (streamed && result.status !== 'failed' && (!reply || streamed.hasAnswered)) {
      streamed.release();
      return;
    }
    this.#hasReplied = true;
    streamed?.discard();
    if (!streamed?.hasAnswered) this.#answer(send(this.#c, reply ?? silentReply(result)));
  }
}

function replyTo({ cutBy }: Failure, traceId: string): Reply {
  if (cutBy === 'shutdown') return shuttingDown().toReply();
  if (cutBy === 'timeout') return jsonReply(504, { error: 'The step timed out.', traceId });
  return failureReply(traceId);
}

function describeMismatch(issues: readonly Issue[], { body, headers }: ApiRequest): object {
  let error = "The body does not match this route's schema.";
  if (issues.length > MOST_ISSUES) {
    error += ` These are the first ${MOST_ISSUES} of ${issues.length} issues.`;
  }
  // What `fetch` sends for a string by default.
  if (typeof body === 'string' && /^text\/plain/i.test(headers['content-type'] ?? '')) {
    error += ' It was read as text. For JSON, set Content-Type: application/json.';
  }
  return { error, issues: issues.slice(0, MOST_ISSUES) };
}

/** `structuredClone` turns a `File` into a nameless `Blob` on Node 20. */
function holdsFiles({ headers }: Pick<ApiRequest, 'headers'>): boolean {
  return /^multipart\//i.test(headers['content-type'] ?? '');
}

/** For a run that the runtime refused, or whose middleware gave no response. */
function silentReply({ status }: RunResult): Reply {
  return status === 'skipped' ? jsonReply(403, FORBIDDEN) : toReply({ status: 204 });
}
