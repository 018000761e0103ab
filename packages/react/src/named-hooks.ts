import type { EventKey, NamedHooks, Trigger, TriggerSchema } from '@triggery/core';
import { buildNamedHooks } from '@triggery/core/internal';
import { useEvent } from './events.ts';
import { usePort } from './ports.ts';

/** A hook per port: `new-message` gives `useNewMessageEvent`. */
export function createNamedHooks<S extends TriggerSchema>(trigger: Trigger<S>): NamedHooks<S> {
  return buildNamedHooks(trigger, {
    useEvent: (name) => useEvent(trigger, name as EventKey<S>),
    useCondition: (spellings, getter) => usePort('condition', trigger, spellings, getter),
    useAction: (spellings, handler) => usePort('subscriber', trigger, spellings, handler),
  }) as NamedHooks<S>;
}
