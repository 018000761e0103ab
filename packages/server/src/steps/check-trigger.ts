import { Hono } from 'hono';
import type { CronTrigger, HttpTrigger, StepTrigger } from '../types/triggers.ts';
import { routePathOf } from './route-path.ts';
import * as is from './rules.ts';
import { parseSchedule } from './schedule.ts';

const responseSchema: is.Rule = (value, field) => {
  const byStatus = is.isRecord(value) && Object.keys(value).every((key) => /^[1-5]\d\d$/.test(key));
  if (!byStatus)
    throw new Error(`"${field}" must map status codes to schemas, as in { 200: schema }`);
  for (const [status, schema] of Object.entries(value)) is.schema(schema, `${field}.${status}`);
};

const handler = is.shape({}, { timeout: is.aboveZero });

const delivery = {
  maxRetries: is.wholeFrom(0),
  retryDelay: is.delayInMs,
  visibilityTimeout: is.timeoutInSeconds,
  delaySeconds: is.delayInSeconds,
  concurrency: is.wholeFrom(1),
};

const queueSettings = is.shape(
  {},
  { ...delivery, type: is.oneOf('standard', 'fifo'), deadLetterQueue: is.name },
);

/** For ticks and changes, whose order is fixed and which are no messages to pass on. */
const infrastructure = is.shape({}, { handler, queue: is.shape({}, delivery) });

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
      queryParams: is.listOf(is.shape({ name: is.name }, { description: is.anything })),
      infrastructure: is.shape({}, { handler }),
      middleware: is.listOf(is.callable),
    },
  ),
  queue: is.shape(
    { topic: is.name },
    {
      condition,
      input: is.schema,
      infrastructure: is.shape({}, { handler, queue: queueSettings }),
    },
  ),
  cron: is.shape(
    { expression: is.name },
    { condition, infrastructure, timezone: is.name, overlap: is.oneOf('allow', 'skip', 'queue') },
  ),
  state: is.shape({}, { condition, infrastructure, namespace: is.text, filter: is.record }),
  stream: is.shape(
    { streamName: is.name },
    { condition, infrastructure, groupId: is.text, itemId: is.text },
  ),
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

/** Hono compiles all routes at the first request, so one bad pattern would fail every request. */
function checkPath({ path }: HttpTrigger): void {
  try {
    new Hono().get(routePathOf(path), (_, next) => next()).router.match('GET', '/');
  } catch (cause) {
    throw new Error(`the path "${path}" cannot be used: ${(cause as Error).message}`, { cause });
  }
}

/** Returns the trigger with its aliases resolved. */
export function checkTrigger(given: unknown, field: string, ignored: string[]): StepTrigger {
  is.record(given, field);
  const fields = { ...(given as Record<string, unknown>) };
  if (fields.type === 'api') fields.type = 'http';
  if (typeof fields.method === 'string') fields.method = fields.method.toUpperCase();
  is.oneOf(...Object.keys(SHAPES))(fields.type, `${field}.type`);
  const { type, ...rest } = fields;
  SHAPES[type as keyof typeof SHAPES](rest, field, ignored);

  const trigger = fields as unknown as StepTrigger;
  if (trigger.type === 'cron') checkSchedule(trigger);
  if (trigger.type === 'http') checkPath(trigger);
  return trigger;
}
