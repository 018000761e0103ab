const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** npm passes on the Ctrl+C that the terminal has sent already, so one press arrives twice. */
const ECHO_MS = 1000;

export interface StopSignals {
  readonly received: Promise<void>;
  release(): void;
}

/** The first signal asks for a graceful stop. A later one ends the process at once. */
export function listenForStop(): StopSignals {
  let firstAt: number | undefined;
  let resolve: () => void;
  const received = new Promise<void>((settle) => (resolve = settle));

  function onSignal(): void {
    firstAt ??= performance.now();
    if (performance.now() - firstAt > ECHO_MS) process.exit(1);
    resolve();
  }

  for (const signal of SIGNALS) process.on(signal, onSignal);
  return { received, release: () => SIGNALS.forEach((signal) => process.off(signal, onSignal)) };
}
