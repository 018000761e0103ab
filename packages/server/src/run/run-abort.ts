/** The abort state of one run. Most runs never read their signal, so it is made on first use. */
export class RunAbort {
  #controller: AbortController | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;
  aborted = false;
  reason: unknown;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.aborted) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = reason;
    this.#interrupt?.(reason);
    this.#controller?.abort(reason);
  }

  /** Settles with the task, or rejects on an abort: a handler may ignore its signal. */
  race<Result>(task: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.aborted) return reject(this.reason);
      this.#interrupt = reject;
      task().then(resolve, reject);
    });
  }
}
