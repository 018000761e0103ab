import type { Source } from '@triggery/core';
import { connect, disconnect } from './client/connections.ts';
import { Subscriber, type FromStreamOptions } from './client/subscriber.ts';
import type { StreamEvent } from './types/stream-event.ts';

export type { FromStreamOptions } from './client/subscriber.ts';
export type {
  SentEvent,
  StreamChange,
  StreamEvent,
  StreamItem,
  StreamSnapshot,
} from './types/stream-event.ts';

/**
 * One group of a server's stream, such as `/streams/orders/open`: a snapshot, then each change.
 * It reconnects by itself, and then starts again from a snapshot. A refusal such as 403 is final.
 */
export function fromStream<T = unknown>(
  url: string | URL,
  options: FromStreamOptions = {},
): Source<StreamEvent<T>> {
  return {
    subscribe(emit) {
      const subscriber = new Subscriber(url, options, (event) => emit(event as StreamEvent<T>));
      connect(subscriber);
      return () => disconnect(subscriber);
    },
  };
}
