import type { CronTrigger, StepTrigger } from '../types/triggers.ts';
import * as is from './rules.ts';
import { parseSchedule } from './schedule.ts';

const responseSchema: is.Rule = (value, field) => {
  const byStatus = is.isRecord(value) && Object.keys(value).every((key) => /^[1-5]\d\d$/.test(key));
  if (!byStatus)
    throw new Error(`"${field}" must map status codes to schemas, as in { 200: schema }`);
  for (const [status, schema] of Object.entries(value)) is.schema(schema, `${field}.${status}`);
};

const infrastructure = is.shape(
  {},
  {
    queue: is.shape(
      {},
      {
        type: is.oneOf('standard', 'fifo'),
        maxRetries: is.wholeFrom(0),
        retryDelay: is.delayInMs,
        visibilityTimeout: is.timeoutInSeconds,
        delaySeconds: is.delayInSeconds,
        concurrency: is.wholeFrom(1),
        deadLetterQueue: is.name,
      },
    ),
    handler: is.shape({}, { timeout: is.aboveZero }),
  },
);

const condition = is.callable;

const SHAPES = {
  http: is.shape(
    {
      method: is.oneOf('GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'),
      path: is.rule(
        'a path that starts with "/"',
        (path) => typeof path === 'string' && path.startsWith('/'),
      ),
    },
    {
      condition,
      bodySchema: is.schema,
      responseSchema,
      queryParams: is.listOf(is.shape({ name: is.name })),
      middleware: is.listOf(is.callable),
    },
  ),
  queue: is.shape({ topic: is.name }, { condition, input: is.schema, infrastructure }),
  cron: is.shape({ expression: is.name }, { condition, timezone: is.name }),
  state: is.shape({}, { condition, namespace: is.text, filter: is.record }),
  stream: is.shape({ streamName: is.name }, { condition, groupId: is.text, itemId: is.text }),
};

function checkSchedule(trigger: CronTrigger): void {
  try {
    parseSchedule(trigger);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/\.$/, '');
    throw new Error(`the cron expression "${trigger.expression}" cannot be used: ${reason}`, {
      cause,
    });
  }
}

/** Returns the trigger with its aliases resolved. */
export function checkTrigger(given: unknown, field: string): StepTrigger {
  is.record(given, field);
  const fields = { ...(given as Record<string, unknown>) };
  if (fields.type === 'api') fields.type = 'http';
  if (typeof fields.method === 'string') fields.method = fields.method.toUpperCase();
  is.oneOf(...Object.keys(SHAPES))(fields.type, `${field}.type`);
  SHAPES[fields.type as keyof typeof SHAPES](fields, field);

  const trigger = fields as unknown as StepTrigger;
  if (trigger.type === 'cron') checkSchedule(trigger);
  return trigger;
}
