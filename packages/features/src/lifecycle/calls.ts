import { tapEvent, type TappedEvent } from '@triggery/core/internal';
import { announceChange, guard } from '../changes.ts';
import { createEntry, entryOf, receive } from '../entries.ts';
import { appError } from '../errors.ts';
import { checksUnlessProduction } from '../misuse.ts';
import type { AppState, Entry, Session } from '../state.ts';
import type { Feature } from '../types/feature.ts';
import { endRecording } from './activation.ts';
import { retireUnwanted } from './reconcile.ts';
import { waitsFor } from './reentry.ts';
import { recordEvents } from './replay.ts';
import { switchOn } from './switch-on.ts';

/** Whether a lazy feature is missing events that nothing keeps for it. */
function missesEvents({ lazy, replay, disabled, activation }: Entry): unknown {
  return lazy && !replay && !disabled && activation?.state !== 'on';
}

async function request(app: AppState, entry: Entry, first?: TappedEvent): Promise<void> {
  const { session } = app;
  void announceChange(app);
  if (!session) return;
  if (missesEvents(entry)) entry.replay = recordEvents(app.runtime, first);
  entry.requests++;
  await new Promise<void>((resolve, reject) => {
    switchOn(app, session, [entry], resolve)
      // Events are kept for as long as any call may still bring the feature.
      .finally(() => --entry.requests || endRecording(entry))
      .then(resolve, reject);
  });
}

function loadOnEvents(app: AppState, entry: Entry): (() => void)[] {
  return (entry.lazy?.on ?? []).map((name) =>
    tapEvent(app.runtime, name, (event) => {
      if (missesEvents(entry)) void guard(app, 'Starting', () => request(app, entry, event));
    }),
  );
}

export async function start(app: AppState): Promise<void> {
  if (!app.session) {
    checksUnlessProduction()?.configKeys(app);
    const entries = [...app.entries.values()];
    const session: Session = { taps: entries.flatMap((entry) => loadOnEvents(app, entry)) };
    const eager = entries.filter((entry) => !entry.lazy);
    app.session = session;
    session.started = switchOn(app, session, eager).catch(async (error: unknown) => {
      if (app.session === session) await stop(app);
      throw error;
    });
  }
  const { started } = app.session;
  if (app.caller) void guard(app, 'Starting', () => started);
  else await started;
}

export async function stop(app: AppState): Promise<void> {
  app.session?.taps.forEach((untap) => untap());
  app.session = undefined;
  for (const entry of app.entries.values()) {
    entry.plan = undefined;
    endRecording(entry);
  }
  void retireUnwanted(app);
  if (!app.caller) await Promise.all([...app.entries.values()].map((entry) => entry.stopped));
}

export async function add(app: AppState, feature: Feature): Promise<void> {
  const { id } = receive(app, feature);
  const entry = app.entries.get(id) ?? createEntry(app, id);
  entry.feature = feature;
  try {
    await request(app, entry);
  } finally {
    // If it was refused, the version that is on stays.
    if (entry.plan && entry.feature === feature) {
      entry.feature = entry.plan.feature;
      entry.failure = undefined;
    }
  }
}

export async function enable(app: AppState, id: string): Promise<void> {
  const entry = entryOf(app, id);
  entry.disabled = false;
  await request(app, entry);
}

export async function disable(app: AppState, id: string): Promise<void> {
  const entry = entryOf(app, id);
  entry.disabled = true;
  entry.plan = entry.failure = undefined;
  endRecording(entry);
  void retireUnwanted(app);
  if (!waitsFor(app.caller, [entry])) await entry.stopped;
}

export async function load(app: AppState, id: string): Promise<void> {
  if (!app.session) throw appError(`Call start() before load("${id}").`);
  await request(app, entryOf(app, id));
}
