import type { TriggerSchema, UntypedSchema } from '@triggery/core';
import { createInlineTrigger, type UseInlineTriggerConfig } from '@triggery/core/internal';
import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { useRuntime, useScope } from './context.ts';
import { useLease } from './lease.ts';

/** A trigger for one event, alive while this component is, on the active runtime and scope. */
export function useInlineTrigger<S extends TriggerSchema = UntypedSchema>(
  config: UseInlineTriggerConfig<S>,
): void {
  const runtime = useRuntime();
  const scope = useScope();
  const latest = useRef(config);
  useInsertionEffect(() => {
    latest.current = config;
  });
  const [trigger] = useState(() => createInlineTrigger(() => latest.current));
  useLease(() => trigger.mount(runtime, scope), [trigger, runtime, scope], { holdsRuns: true });
  useEffect(() => trigger.expectEvent(runtime, config.on), [trigger, runtime, config.on]);
}
