import type { Source } from '@triggery/core';
import { watchRef, type Ref } from './watch-ref.ts';

/** A source for one subscriber at a time, which moves with the ref's content. */
export interface RefSource extends Source<unknown> {
  /** Moves now, if the ref holds something else than it did. */
  sync(): void;
}

export function followRef<Target>(
  ref: Ref<Target>,
  sourceOf: (target: Target) => Source<unknown>,
): RefSource {
  let subscriber: ((value: unknown) => void) | undefined;
  let attached: { target: Target; detach(): void } | undefined;

  function sync(): void {
    const target = (subscriber && ref.current) ?? undefined;
    if (target === attached?.target) return;
    attached?.detach();
    attached = undefined;
    if (target && subscriber) attached = { target, detach: sourceOf(target).subscribe(subscriber) };
  }

  return {
    sync,
    subscribe(emit) {
      subscriber = emit;
      sync();
      // Not at once: an inline callback ref empties and refills the ref in every commit.
      const unwatch = watchRef(ref, () => void Promise.resolve().then(sync));
      return () => {
        unwatch?.();
        subscriber = undefined;
        sync();
      };
    },
  };
}
