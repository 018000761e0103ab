/** Runs `task` with a pause between runs. The returned function stops, after any run under way. */
export function repeat(
  pauseMs: number,
  task: () => Promise<unknown>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  let running: Promise<void> | undefined;
  const timer = setTimeout(() => {
    running = task()
      .catch(onError)
      .then(() => void timer.refresh());
  }, pauseMs);
  return async () => {
    await running;
    clearTimeout(timer);
  };
}
