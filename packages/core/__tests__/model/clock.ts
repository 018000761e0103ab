export interface Timer {
  dueAt: number;
  callback: () => void;
}

/** Time that moves only when told to. The model and the engine each get their own. */
export class ManualClock {
  time = 0;
  timers: Timer[] = [];

  now = (): number => this.time;

  setTimeout = (callback: () => void, ms: number): Timer => {
    const timer = { dueAt: this.time + ms, callback };
    this.timers = [...this.timers, timer].sort((left, right) => left.dueAt - right.dueAt);
    return timer;
  };

  clearTimeout = (timer: unknown): void => {
    this.timers = this.timers.filter((other) => other !== timer);
  };

  /** Runs the next timer due by `end`. If there is none, moves to `end` and returns false. */
  runNext(end: number): boolean {
    const timer = this.timers[0];
    if (!timer || timer.dueAt > end) {
      this.time = end;
      return false;
    }
    this.timers.shift();
    this.time = timer.dueAt;
    timer.callback();
    return true;
  }
}
