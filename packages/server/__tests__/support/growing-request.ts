import { get } from 'node:http';

/** As much of React Native's `XMLHttpRequest` as a stream needs, over a real connection. */
export class GrowingRequest {
  static latest: GrowingRequest;
  status = 0;
  responseText = '';
  withCredentials = true;
  #url;
  #headers = {};
  #request;
  #response;

  open(_method, url) {
    this.#url = url;
  }

  setRequestHeader(name, value) {
    this.#headers[name] = value;
  }

  getResponseHeader(name) {
    return this.#response?.headers[name] ?? null;
  }

  send() {
    GrowingRequest.latest = this;
    this.#request = get(this.#url, { headers: this.#headers, agent: false }, (response) => {
      this.#response = response.setEncoding('utf8');
      this.status = response.statusCode;
      response.on('data', (text) => {
        this.responseText += text;
        this.onprogress();
      });
      response.on('end', () => this.onload()).on('error', () => this.onerror());
    }).on('error', () => this.onerror());
  }

  abort() {
    this.#request.destroy();
  }
}
