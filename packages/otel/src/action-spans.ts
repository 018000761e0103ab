import type { Context, Span, Tracer } from '@opentelemetry/api';
import type { ActionContext, Middleware } from '@triggery/core';
import { markFailed } from './failure.ts';

type ActionHooks = Pick<
  Middleware,
  'onActionStart' | 'onActionEnd' | 'onActionDropped' | 'onError'
>;

/** The hooks that give each action call of one run a span under `parent`. */
export function actionSpans(tracer: Tracer, parent: Context): ActionHooks {
  const open: { call: ActionContext; span: Span }[] = [];

  function startSpan({ actionName, triggerId, runId }: ActionContext): Span {
    const attributes = {
      'triggery.action': actionName,
      'triggery.trigger': triggerId,
      'triggery.run_id': runId,
    };
    return tracer.startSpan(`action ${actionName}`, { attributes }, parent);
  }

  /** Calls may overlap and end in any order. Only name and payload tell them apart. */
  function takeSpan({ actionName, payload }: ActionContext): Span | undefined {
    const index = open.findIndex(
      ({ call }) => call.actionName === actionName && Object.is(call.payload, payload),
    );
    return index < 0 ? undefined : open.splice(index, 1)[0]!.span;
  }

  return {
    onActionStart: (call) => void open.push({ call, span: startSpan(call) }),
    onActionEnd: (call) => takeSpan(call)?.end(),
    onActionDropped: (call) => startSpan(call).setAttribute('triggery.dropped', true).end(),
    onError(call) {
      // Each failing handler of a call reports; the first ends the span.
      const span = takeSpan(call);
      if (!span) return;
      markFailed(span, call.error);
      span.end();
    },
  };
}
