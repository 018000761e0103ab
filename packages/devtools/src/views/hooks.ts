import { useLayoutEffect, useReducer, useRef, useState } from 'preact/hooks';
import type { Recorder } from '../recording/recorder.ts';
import type { Run } from '../recording/run.ts';

const TICK_MS = 100;
/** Nothing announces a change of ports, so a quiet panel still looks now and then. */
const QUIET_TICKS = 5;

/** The recorded runs. They are polled, so that rendering does not grow with the rate of runs. */
export function useRuns(recorder: Recorder): readonly Run[] {
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    let shown = recorder.runs();
    let ticks = 0;
    const timer = setInterval(() => {
      if (document.hidden) return;
      const runs = recorder.runs();
      const isLive = runs !== shown || runs.some(({ endedAt }) => endedAt === undefined);
      shown = runs;
      if (isLive || ++ticks % QUIET_TICKS === 0) refresh();
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [recorder]);
  return recorder.runs();
}

/** Give the ref to an element to learn its size. Until it has one, a usual size stands in. */
export function useSize() {
  const ref = useRef<HTMLDivElement | null>(null);
  const [size, setSize] = useState({ width: 800, height: 400 });
  useLayoutEffect(() => {
    const element = ref.current!;
    let frame = 0;
    function measure(): void {
      const { clientWidth: width, clientHeight: height } = element;
      if (width) setSize({ width, height });
    }
    // A render inside the observer's callback may resize again, which the page gets as an error.
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(measure)));
    observer.observe(element);
    measure();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, []);
  return { ref, ...size };
}
