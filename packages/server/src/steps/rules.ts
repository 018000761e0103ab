// A small vocabulary for checking configs, whose errors name the field and what it must be.
import { isSchema } from './schemas.ts';

/**
 * Throws a plain description of the problem; the caller adds the step and the file. It adds the
 * fields that have no effect to `ignored`.
 */
export type Rule = (value: unknown, field: string, ignored?: string[]) => void;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function rule(expected: string, test: (value: unknown) => boolean): Rule {
  return (value, field) => {
    if (!test(value)) throw new Error(`"${field}" must be ${expected}`);
  };
}

function numberRule(expected: string, test: (value: number) => boolean): Rule {
  return rule(expected, (value) => Number.isFinite(value) && test(value as number));
}

export const anything: Rule = () => {};
export const text = rule('a string', (value) => typeof value === 'string');
export const name = rule(
  'a string that is not empty',
  (value) => typeof value === 'string' && value !== '',
);
export const flag = rule('true or false', (value) => typeof value === 'boolean');
export const callable = rule('a function', (value) => typeof value === 'function');
export const array = rule('an array', Array.isArray);
export const record = rule('an object', isRecord);
export const schema = rule(
  'a Standard Schema (such as zod 3.24 or later) or a JSON Schema',
  isSchema,
);
export const aboveZero = numberRule('a number above 0', (value) => value > 0);

/** Far longer ones overflow the database's timestamps. */
const CENTURY_SECONDS = 100 * 365 * 24 * 60 * 60;

export function isDelay(seconds: unknown): boolean {
  return typeof seconds === 'number' && seconds >= 0 && seconds <= CENTURY_SECONDS;
}

export const delayInSeconds = rule('a number of seconds, from 0 to 100 years', isDelay);
export const delayInMs = numberRule('a number of milliseconds, from 0 to 100 years', (ms) =>
  isDelay(ms / 1000),
);
export const timeoutInSeconds = numberRule(
  'a number of seconds, above 0 and up to 100 years',
  (seconds) => seconds > 0 && isDelay(seconds),
);

export function wholeFrom(least: number): Rule {
  return numberRule(
    `a whole number, ${least} or more`,
    (value) => Number.isSafeInteger(value) && value >= least,
  );
}

export function oneOf(...choices: string[]): Rule {
  return rule(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string));
}

export function listOf(item: Rule): Rule {
  return (value, field, ignored) => {
    array(value, field);
    (value as unknown[]).forEach((entry, index) => item(entry, `${field}[${index}]`, ignored));
  };
}

function stemOf(field: string): string {
  return field.toLowerCase().replace(/_|s$/g, '');
}

/** An object with these fields. Others are ignored, as Motia has more, unless they look like a typo. */
export function shape(required: Record<string, Rule>, optional: Record<string, Rule> = {}): Rule {
  const rules = { ...required, ...optional };
  return (value, field, ignored) => {
    record(value, field);
    const fields = value as Record<string, unknown>;
    for (const key of Object.keys(fields)) {
      const meant = Object.keys(rules).find((known) => stemOf(known) === stemOf(key));
      if (meant && !(meant in fields)) {
        throw new Error(`"${field}.${key}" is not a field. Rename it to "${meant}"`);
      }
      if (!Object.hasOwn(rules, key) && fields[key] !== undefined) ignored?.push(`${field}.${key}`);
    }
    for (const [key, check] of Object.entries(rules)) {
      if (key in required || fields[key] !== undefined)
        check(fields[key], `${field}.${key}`, ignored);
    }
  };
}
