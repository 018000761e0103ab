// The comparison's triggers share one handler, which the JIT can build into the library's own code.
// An app's triggers each have their own functions and names, so here each is compiled by itself.
import { createRuntime, createTrigger } from '@triggery/core';
import { filter, Subject } from 'rxjs';
import { times } from '../libraries/library.ts';
import type { App } from './app.ts';
import type { Fire } from './workloads.ts';

const TRIGGERS = 20;

/** The comment keeps V8 from reusing an earlier compilation. */
function compile<Result>(app: App, index: number, source: string): Result {
  return new Function('app', `return ${source} // ${index}`)(app) as Result;
}

const deliverSource = '(payload) => app.deliver(payload)';

export function connectTriggery(app: App): Fire[] {
  const runtime = createRuntime();
  return times(TRIGGERS, (index) => {
    const [id, minimum, deliver] = [`event${index}`, `minimum${index}`, `deliver${index}`];
    const handler = compile<() => void>(
      app,
      index,
      `({ event, conditions, actions }) => {
        if (event.payload >= conditions.${minimum}) actions.${deliver}?.(event.payload);
      }`,
    );
    const trigger = createTrigger({ id, events: [id], schedule: 'sync', handler }, runtime);
    runtime.registerCondition(id, minimum, compile(app, index, '() => app.minimum()'));
    runtime.registerAction(id, deliver, compile(app, index, deliverSource));
    return runtime.emitter(trigger, id);
  });
}

export function connectRxjs(app: App): Fire[] {
  return times(TRIGGERS, (index) => {
    const event = new Subject<number>();
    event
      .pipe(filter(compile<() => boolean>(app, index, '(payload) => payload >= app.minimum()')))
      .subscribe(compile<Fire>(app, index, deliverSource));
    return (payload) => event.next(payload);
  });
}
