// What the panel keeps of fired events, apart from their runs.
import type { FireView } from '@triggery/core/internal';
import { capture } from './capture.ts';
import type { Fire } from './run.ts';

const PAYLOAD_ROOM = 2000;
const DISTURBING_KEPT = 2000;
const NAMES_KEPT = 1000;

export class FireLog {
  /** By event name. */
  readonly latest = new Map<string, Fire>();
  /** By trigger id, the events that it was seen to fire. */
  readonly firedBy = new Map<string, Set<string>>();
  /** Those that may have cancelled or woken a run. They need have no run of their own. */
  readonly disturbing = new Set<Fire>();
  readonly #fires = new WeakMap<object, Fire>();
  #count = 0;

  /** Gives the same fire for every view of it. */
  note(view: FireView, disturbed: readonly string[] = []): Fire {
    const known = this.#fires.get(view.identity);
    if (known) return known;
    const { firedAt, path, parentRunId: parentId, parentTriggerId } = view;
    const eventName = String(view.eventName);
    const payload = capture(view.payload, PAYLOAD_ROOM);
    const fire = { serial: ++this.#count, eventName, payload, firedAt, path, parentId, disturbed };
    this.#fires.set(view.identity, fire);

    if (this.latest.size < NAMES_KEPT || this.latest.has(eventName)) {
      this.latest.set(eventName, fire);
      if (parentTriggerId !== undefined) noteUnder(this.firedBy, parentTriggerId, eventName);
    }
    if (disturbed.length && this.disturbing.add(fire).size > DISTURBING_KEPT) {
      this.disturbing.delete(this.disturbing.values().next().value!);
    }
    return fire;
  }
}

export function noteUnder(names: Map<string, Set<string>>, triggerId: string, name: string): void {
  names.set(triggerId, (names.get(triggerId) ?? new Set<string>()).add(name));
}
