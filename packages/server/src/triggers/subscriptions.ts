import type { Step } from '../types/engine.ts';
import type { Subscription } from '../types/store.ts';
import type {
  CronTrigger,
  QueueSettings,
  QueueTrigger,
  StateTrigger,
  StepTrigger,
  StreamTrigger,
} from '../types/triggers.ts';

/** A trigger whose events wait in a queue: any but HTTP. */
export type DurableTrigger = QueueTrigger | CronTrigger | StateTrigger | StreamTrigger;

export interface Feed {
  readonly step: Step;
  readonly trigger: DurableTrigger;
  readonly triggerIndex: number;
  readonly subscription: Subscription;
}

function isDurable(trigger: StepTrigger): trigger is DurableTrigger {
  return trigger.type !== 'http';
}

function sourceOf(trigger: DurableTrigger): Pick<Subscription, 'topic' | 'changes'> {
  switch (trigger.type) {
    case 'queue':
      return { topic: trigger.topic };
    case 'cron':
      return { topic: `cron ${trigger.expression} ${trigger.timezone ?? 'UTC'}` };
    case 'state': {
      const group = trigger.namespace;
      return {
        topic: group === undefined ? 'state' : `state ${group}`,
        changes: { space: '', group },
      };
    }
    case 'stream': {
      const { streamName: space, groupId: group, itemId: id } = trigger;
      return { topic: `stream ${space}`, changes: { space, group, id } };
    }
  }
}

/** A schedule's ticks are all of one group, so in order they never overlap. */
function keepsOrder(trigger: DurableTrigger): boolean {
  if (trigger.type === 'queue') return trigger.infrastructure?.queue?.type === 'fifo';
  return trigger.type !== 'cron' || (trigger.overlap ?? 'allow') !== 'allow';
}

function feedsOfStep(step: Step): Feed[] {
  const stepName = step.config.name;
  const counts = new Map<string, number>();
  return step.config.triggers.flatMap((trigger, triggerIndex) => {
    if (!isDurable(trigger)) return [];
    const source = sourceOf(trigger);
    const settings: QueueSettings = trigger.infrastructure?.queue ?? {};
    // The key holds no position, so waiting jobs survive a reordering of the step's triggers.
    const identity = JSON.stringify([stepName, trigger.type, source.changes ?? source.topic]);
    const count = (counts.get(identity) ?? 0) + 1;
    counts.set(identity, count);

    const subscription: Subscription = {
      ...source,
      key: `${identity}${count}`,
      stepName,
      fifo: keepsOrder(trigger),
      skipsOverlap: trigger.type === 'cron' && trigger.overlap === 'skip',
      maxRetries: settings.maxRetries ?? 3,
      retryDelayMs: settings.retryDelay ?? 1000,
      visibilityTimeoutSeconds: settings.visibilityTimeout ?? 30,
      delaySeconds: settings.delaySeconds ?? 0,
      concurrency: settings.concurrency ?? 10,
      deadLetterTopic: trigger.type === 'queue' ? settings.deadLetterQueue : undefined,
    };
    return [{ step, trigger, triggerIndex, subscription }];
  });
}

/** One queue for each durable trigger of each step. */
export function feedsOf(steps: readonly Step[]): Feed[] {
  return steps.flatMap(feedsOfStep);
}
