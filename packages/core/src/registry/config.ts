import { expectTime, expectValid } from '../engine/errors.ts';
import type { Config } from '../engine/state.ts';
import type { ConcurrencyStrategy, InternalTriggerConfig } from '../types/trigger.ts';
import { checkFieldsUnlessProduction } from './unknown-fields.ts';

const STRATEGIES: readonly ConcurrencyStrategy[] = [
  'take-latest',
  'take-every',
  'take-first',
  'exhaust',
  'queue',
  'queue-latest',
  'sync',
];

/** Checks a config and fills in its defaults. */
export function readConfig(given: InternalTriggerConfig | undefined): Config {
  checkFieldsUnlessProduction(given);
  const {
    id,
    events,
    handler,
    required = [],
    cancelOn = [],
    cancelKey,
    conditions = {},
    schedule = 'microtask',
    concurrency = 'take-latest',
    scope = '',
    when,
    key,
    debounce,
    throttle,
    reentrant,
    timeout,
    parallel = 1,
    maxQueued = 100_000,
    flushOnLeave,
    staleActions,
  } = given ?? ({} as InternalTriggerConfig);

  const check = (valid: unknown, field: string, expected: string): void =>
    expectValid(valid, id, field, expected);
  const checkChoice = (value: string, field: string, choices: readonly string[]): void =>
    check(choices.includes(value), field, `one of ${choices.join(', ')}, not ${value}`);
  const readNames = (names: readonly string[], field: string): string[] => {
    const valid = Array.isArray(names) && names.every((name) => typeof name === 'string');
    check(valid, field, 'an array of strings');
    return [...names];
  };

  check(id && typeof id === 'string', 'id', 'a non-empty string');
  check(typeof handler === 'function', 'handler', 'a function');
  check(!when || typeof when === 'function', 'when', 'a function');
  check(!key || typeof key === 'function', 'key', 'a function');
  check(
    !cancelKey || (typeof cancelKey === 'function' && key),
    'cancelKey',
    'a function, beside "key"',
  );
  check(typeof scope === 'string', 'scope', 'a string');
  check(parallel >= 1, 'parallel', '1 or more');
  check(maxQueued >= 0, 'maxQueued', '0 or more');
  checkChoice(schedule, 'schedule', ['microtask', 'sync']);
  checkChoice(concurrency, 'concurrency', STRATEGIES);
  checkChoice(staleActions ?? 'drop', 'staleActions', ['drop', 'allow']);
  expectTime(timeout ?? 0, id, 'timeout');
  const burst = typeof debounce === 'number' ? { ms: debounce } : debounce;
  if (burst) {
    expectTime(burst.ms, id, 'debounce');
    expectTime(burst.maxWait ?? 0, id, 'debounce.maxWait');
  }
  const rate = typeof throttle === 'number' ? { ms: throttle } : throttle;
  if (rate) expectTime(rate.ms, id, 'throttle');
  check(!rate || !burst, 'throttle', 'left out beside "debounce"');

  const overlaps = concurrency === 'take-every' || concurrency === 'sync';
  return {
    id,
    events: readNames(events, 'events'),
    handler: handler.bind(given),
    required: readNames(required, 'required'),
    cancelOn: readNames(cancelOn, 'cancelOn'),
    cancelKey,
    conditions: { ...conditions },
    schedule,
    concurrency,
    scope,
    when,
    key,
    debounce: burst,
    throttle: rate,
    reentrant,
    dialect: undefined,
    timeout: timeout ?? undefined,
    parallel: overlaps ? Infinity : concurrency === 'queue' ? Math.floor(parallel) : 1,
    maxQueued,
    flushOnLeave,
    staleActions,
  };
}
