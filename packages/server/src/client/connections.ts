// Keeps every subscriber on a connection, apart from those of a hidden page.
import type { EventSourceMessage } from 'eventsource-parser';
import { failureOf, RefusedError } from './connection.ts';
import { readEvents } from './read-events.ts';
import { canJoin, isInPage, urlOf, wishOf, type Wish } from './sharing.ts';
import type { Subscriber } from './subscriber.ts';

/** A glance at another tab should not cost a snapshot. */
const HIDDEN_GRACE_MS = 3000;

interface Line {
  readonly wishes: readonly Wish[];
  /** Those of its subscribers that it still serves. */
  readonly members: Set<Subscriber>;
  readonly controller: AbortController;
}

const lines = new Set<Line>();
const due = new Set<Subscriber>();
const retries = new Map<Subscriber, ReturnType<typeof setTimeout>>();
/** They wait for the page to show. */
const resting = new Set<Subscriber>();
let hiddenTimer: ReturnType<typeof setTimeout> | undefined;

function close(line: Line): Subscriber[] {
  const members = [...line.members];
  line.members.clear();
  lines.delete(line);
  line.controller.abort();
  return members;
}

function leave(line: Line, subscriber: Subscriber): void {
  if (line.members.delete(subscriber) && line.members.size === 0) close(line);
}

function retryLater(subscribers: readonly Subscriber[]): void {
  const staying = subscribers.filter(({ isSubscribed }) => isSubscribed);
  // At random, so that a restarted server is not met by all its clients at once.
  const delay = Math.min(...staying.map((it) => it.nextRetryMs())) * (0.5 + Math.random() / 2);
  for (const subscriber of staying) {
    // The first timer brings them all back together.
    const retry = () => staying.filter(cancelRetry).forEach(connect);
    retries.set(subscriber, setTimeout(retry, delay));
  }
}

function cancelRetry(subscriber: Subscriber): boolean {
  clearTimeout(retries.get(subscriber));
  return retries.delete(subscriber);
}

function fail(subscribers: readonly Subscriber[], error: unknown): void {
  for (const subscriber of subscribers) subscriber.fail(error);
  retryLater(subscribers);
}

/**
 * Only a subscriber's own address can refuse it for good. That may be a step's route, or be served
 * by a proxy or an older server that knows no shared connection.
 */
function failOn(line: Line, subscribers: readonly Subscriber[], error: unknown): void {
  if (line.wishes.length === 1 || !(error instanceof RefusedError)) return fail(subscribers, error);
  for (const subscriber of subscribers) {
    subscriber.isAlone = 'for-good';
    connect(subscriber);
  }
}

function dispatch(line: Line, message: EventSourceMessage): void {
  const wish = line.wishes[line.wishes.length > 1 ? Number(message.id) : 0];
  // A step's route has answered in place of the shared one.
  if (!wish) throw new RefusedError('The shared connection sent an event for no subscription.');
  const { subscriber } = wish;
  if (!line.members.has(subscriber)) return;
  if (message.event === 'refused') {
    const { status } = JSON.parse(message.data) as { status: number };
    leave(line, subscriber);
    subscriber.isAlone = 'while-failing';
    failOn(line, [subscriber], failureOf(subscriber.url, status, message.data));
  } else if (subscriber.isAlone === 'while-failing') {
    leave(line, subscriber);
    subscriber.isAlone = 'no';
    connect(subscriber);
  } else {
    subscriber.receive(message);
  }
}

function open(wishes: readonly Wish[]): void {
  const members = new Set(wishes.map(({ subscriber }) => subscriber));
  const line: Line = { wishes, members, controller: new AbortController() };
  lines.add(line);
  for (const member of members) member.startOver();
  const { headers, subscriber } = wishes[0]!;
  const { credentials } = subscriber.options;
  const hasSnapshot = () => [...members].every((member) => member.hasSnapshot);
  const request = { url: urlOf(wishes), headers, credentials, hasSnapshot };
  readEvents(request, line.controller, (message) => dispatch(line, message)).then(
    () => retryLater(close(line)),
    (error: unknown) => failOn(line, close(line), error),
  );
}

function connectDue(): void {
  const groups: Wish[][] = [];
  // A connection cannot be added to, so one with room is closed, and its members become due too.
  for (const subscriber of due) {
    due.delete(subscriber);
    try {
      const wish = wishOf(subscriber);
      const group = groups.find((wishes) => canJoin(wishes, wish));
      if (group) group.push(wish);
      else groups.push([wish]);
      const served = (line: Line) => line.wishes.filter((it) => line.members.has(it.subscriber));
      const line = !group && wish.shared && [...lines].find((it) => canJoin(served(it), wish));
      if (line) for (const member of close(line)) due.add(member);
    } catch (error) {
      fail([subscriber], error);
    }
  }
  for (const group of groups) {
    const wishes = group.filter(({ subscriber }) => subscriber.isSubscribed);
    if (wishes.length > 0) open(wishes);
  }
  if (isInPage()) followVisibility();
}

function rest(): void {
  hiddenTimer = undefined;
  for (const line of [...lines]) {
    const members = [...line.members];
    if (members.some(({ options }) => options.keepWhileHidden)) continue;
    // A tab that was opened in the background still gets something to show.
    if (!members.every(({ hasSnapshot }) => hasSnapshot)) followVisibility();
    else for (const member of close(line)) resting.add(member);
  }
}

function followVisibility(): void {
  document.addEventListener('visibilitychange', followVisibility);
  if (document.visibilityState === 'hidden') {
    hiddenTimer ??= setTimeout(rest, HIDDEN_GRACE_MS);
    return;
  }
  clearTimeout(hiddenTimer);
  hiddenTimer = undefined;
  resting.forEach(connect);
  resting.clear();
}

/** Subscribers that arrive together are connected together. */
export function connect(subscriber: Subscriber): void {
  if (due.size === 0) void Promise.resolve().then(connectDue);
  due.add(subscriber);
}

export function disconnect(subscriber: Subscriber): void {
  subscriber.isSubscribed = false;
  cancelRetry(subscriber);
  due.delete(subscriber);
  resting.delete(subscriber);
  for (const line of [...lines]) leave(line, subscriber);
}
