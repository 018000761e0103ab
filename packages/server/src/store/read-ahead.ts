const WINDOW_MS = 100;
const MOST_JOBS = 250;
const MOST_CHARACTERS = 4_000_000;

/**
 * How many jobs to fetch beyond the free slots: about as many as have just finished. Quick handlers
 * get large batches, and slow ones none, which leaves the backlog to other processes.
 */
export class ReadAhead {
  readonly #finished: { at: number; characters: number }[] = [];
  #characters = 0;

  noteFinished(characters: number): void {
    this.#finished.push({ at: performance.now(), characters });
    this.#characters += characters;
    while (this.#finished.length > MOST_JOBS || this.#characters > MOST_CHARACTERS) this.#forget();
  }

  /** The slower a fetch, the more it should bring. */
  size(lastFetchMs: number): number {
    const since = performance.now() - WINDOW_MS - 2 * lastFetchMs;
    while (this.#finished[0] && this.#finished[0].at < since) this.#forget();
    return this.#finished.length;
  }

  #forget(): void {
    this.#characters -= this.#finished.shift()!.characters;
  }
}
