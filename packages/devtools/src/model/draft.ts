// The event that "Why not?" asks about, and that its button would fire.
import type { Runtime } from '@triggery/core';
import { listInstances } from '@triggery/core/internal';
import type { Fire } from '../recording/run.ts';

/** What the user has changed, for one event name. */
export interface DraftChoices {
  readonly payloadText?: string;
  readonly placeId?: string;
}

interface Place {
  readonly id: string;
  readonly label: string;
  enter(): Runtime;
}

export interface Draft {
  readonly eventName: string;
  readonly payloadText: string;
  /** Where the text comes from, while it is not the user's. */
  readonly origin: 'last payload' | 'last payload, which is not JSON' | undefined;
  readonly parsed: { readonly payload: unknown } | { readonly problem: string };
  readonly places: readonly Place[];
  readonly place: Place;
}

const INSTANCES_OFFERED = 200;

function parse(text: string): Draft['parsed'] {
  try {
    return { payload: text.trim() ? JSON.parse(text) : undefined };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

function placesOf(runtime: Runtime, wantedId: string): Place[] {
  const instances = listInstances(runtime).map(({ path, enter }) => ({
    id: JSON.stringify(path),
    label: path.map((part) => part.join(' ')).join(' › '),
    enter,
  }));
  return [
    { id: '[]', label: 'Everywhere', enter: () => runtime },
    ...instances.filter(({ id }, index) => index < INSTANCES_OFFERED || id === wantedId),
  ];
}

/** Until the user changes it, it is the event as it was last fired. */
export function draftOf(
  runtime: Runtime,
  eventName: string,
  last: Fire | undefined,
  { payloadText: typed, placeId = JSON.stringify(last?.path ?? []) }: DraftChoices = {},
): Draft {
  const json = last?.payload?.json;
  const payloadText =
    typed ?? (json === undefined ? '' : JSON.stringify(JSON.parse(json), null, 2));
  const offered = json === undefined ? 'last payload, which is not JSON' : 'last payload';
  const places = placesOf(runtime, placeId);
  return {
    eventName,
    payloadText,
    origin: typed === undefined && last?.payload ? offered : undefined,
    parsed: parse(payloadText),
    places,
    place: places.find(({ id }) => id === placeId) ?? places[0]!,
  };
}
