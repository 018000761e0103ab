import type { ApiRequest, HttpInput, StreamingResponse } from '../types/inputs.ts';

/** A class, as its getters are not enumerable and cost nothing until they are read. */
export class Input implements HttpInput {
  body: unknown;
  headers: ApiRequest['headers'];
  pathParams: ApiRequest['pathParams'];
  queryParams: ApiRequest['queryParams'];
  readonly #getResponse: () => StreamingResponse;

  constructor(request: ApiRequest, getResponse: () => StreamingResponse) {
    this.body = request.body;
    this.headers = request.headers;
    this.pathParams = request.pathParams;
    this.queryParams = request.queryParams;
    this.#getResponse = getResponse;
  }

  get request(): ApiRequest {
    return this;
  }

  get response(): StreamingResponse {
    return this.#getResponse();
  }
}
