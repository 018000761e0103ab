import type { Run } from '../recording/run.ts';

const LANES_SHOWN = 30;
const TRACKS_PER_LANE = 3;
/** A label's width, in the narrowest bars. */
const LABEL = 7;
const FITTED_SPAN = { least: 100, most: 15_000 };
/** The share of the width that stays free at the right, for the newest runs' labels. */
const MARGIN = 0.17;

export interface TimeWindow {
  readonly from: number;
  readonly span: number;
  readonly now: number;
}

/** One run, or several too close to tell apart. Positions are shares of the window's width. */
export interface Bar {
  run: Run;
  count: number;
  readonly waitFrom: number;
  readonly left: number;
  right: number;
  /** Too short to have a length of its own. */
  readonly brief: boolean;
}

export interface Lane {
  readonly first: Run;
  /** Runs that overlap go on different tracks. */
  readonly tracks: Bar[][];
  /** Its newest run in flight that has child tasks. */
  flow?: Run;
}

/** The latest stretch of activity, or the one around a run that lies before it. */
export function windowOf(
  runs: readonly Run[],
  now: number,
  chosenSpan: number | undefined,
  focus: Run | undefined,
): TimeWindow {
  let end = -Infinity;
  for (const { endedAt = now } of runs) end = Math.max(end, endedAt);
  let fitted = FITTED_SPAN.least;
  for (const {
    fire: { firedAt },
    endedAt = now,
  } of runs) {
    if (end - endedAt < FITTED_SPAN.most) fitted = Math.max(fitted, end - firedAt);
  }
  const span = (chosenSpan ?? Math.min(fitted, FITTED_SPAN.most)) / (1 - MARGIN - 0.01);
  const from = end - span * (1 - MARGIN);
  const focusIsOut = focus && (focus.endedAt ?? now) < from;
  return { from: focusIsOut ? focus.fire.firedAt - span / 4 : from, span, now };
}

function merge(bar: Bar, { run, right }: Bar): void {
  bar.count++;
  bar.right = Math.max(bar.right, right);
  // An error must not vanish in a crowd.
  if (bar.run.status !== 'errored') bar.run = run;
}

function place({ tracks }: Lane, bar: Bar, leastWidth: number): void {
  const lastBars = tracks.map((track) => track.at(-1)!);
  const twin = lastBars.find(
    ({ brief, right, run }) =>
      brief && right > bar.left && run.status === bar.run.status && run.reason === bar.run.reason,
  );
  if (twin && bar.brief) return merge(twin, bar);
  const free = tracks.filter((_, index) => lastBars[index]!.right <= bar.left + leastWidth / 10);
  // An aborted run's successor starts where it ends, and would leave a short one no room for a label.
  const roomy = free.find((track) => {
    const { run, left, right } = track.at(-1)!;
    return (
      run.status !== 'aborted' || Math.max(right - left, bar.left - right) > LABEL * leastWidth
    );
  });
  if (roomy) roomy.push(bar);
  else if (tracks.length < TRACKS_PER_LANE) tracks.push([bar]);
  else if (free[0]) free[0].push(bar);
  else merge(lastBars.at(-1)!, bar);
}

/** However many runs there are, the bars are few: none is narrower than `leastWidth`. */
export function layOutLanes(
  runs: readonly Run[],
  { from, span, now }: TimeWindow,
  leastWidth: number,
): { lanes: Lane[]; hidden: number } {
  const shareAt = (time: number): number => Math.min(1, Math.max(0, (time - from) / span));
  const startOf = (run: Run): number => run.startedAt ?? run.fire.firedAt;
  const visible = runs
    .filter(({ fire: { firedAt }, endedAt = now }) => endedAt >= from && firedAt <= from + span)
    .sort((a, b) => startOf(a) - startOf(b));

  const lanes = new Map<string, Lane>();
  for (const run of visible) {
    if (!lanes.has(run.lane)) lanes.set(run.lane, { first: run, tracks: [] });
    const left = shareAt(startOf(run));
    const end = shareAt(run.endedAt ?? now);
    const right = Math.max(end, left + leastWidth);
    const bar = {
      run,
      count: 1,
      waitFrom: shareAt(run.fire.firedAt),
      left,
      right,
      brief: end < right,
    };
    place(lanes.get(run.lane)!, bar, leastWidth);
    if (run.tasks.length > 1) lanes.get(run.lane)!.flow = run;
  }
  const shown = [...lanes.values()].slice(-LANES_SHOWN);
  shown.sort((a, b) => a.first.lane.localeCompare(b.first.lane));
  return { lanes: shown, hidden: lanes.size - shown.length };
}

/** Round times after `origin`, about `count` of them. */
export function ticksOf({ from, span }: TimeWindow, origin: number, count: number): number[] {
  const power = 10 ** Math.floor(Math.log10(span / count));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((ms) => ms >= span / count)!;
  const first = Math.max(0, Math.ceil((from - origin) / step));
  return Array.from({ length: count }, (_, index) => (first + index) * step).filter(
    (time) => origin + time < from + span * (1 - 0.5 / count),
  );
}
