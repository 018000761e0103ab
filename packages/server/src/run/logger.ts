import { inspect } from 'node:util';
import { printable } from '@bundled/terminal';
import type { Logger, LogLevel } from '../types/context.ts';
import type { LogOptions } from '../types/server.ts';

type Fields = Record<string, unknown>;

/** Makes a logger that puts these fields on every line. */
export type LoggerFactory = (bound: Fields) => Logger;

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

function jsonValue(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!(value instanceof Error)) return value;
  const { name, message, stack, cause } = value;
  return { ...value, name, message, stack, cause };
}

function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, jsonValue);
  } catch {
    // It is circular, or a getter threw.
    return JSON.stringify(inspect(value));
  }
}

function jsonLine(level: LogLevel, msg: string, bound: Fields, fields: Fields): string {
  const own = { time: new Date().toISOString(), level, msg, ...bound };
  // A user's field never replaces one of ours: it is kept under another name.
  const theirs = Object.entries(fields).map(([key, value]) => {
    const name = Object.hasOwn(own, key) ? `_${key}` : key;
    const json = toJson(value);
    return json === undefined ? '' : `,${JSON.stringify(name)}:${json}`;
  });
  return `${JSON.stringify(own).slice(0, -1)}${theirs.join('')}}`;
}

function prettyLine(level: LogLevel, msg: string, bound: Fields, fields: Fields): string {
  const parts = [new Date().toTimeString().slice(0, 8), level.toUpperCase().padEnd(5)];
  if (bound.step) parts.push(`[${bound.step}]`);
  parts.push(msg);
  const stacks: string[] = [];
  for (const [key, value] of Object.entries(fields)) {
    if (value instanceof Error) stacks.push(...inspect(value).split('\n'));
    else if (value !== undefined) parts.push(`${key}=${toJson(value)}`);
  }
  if (bound.traceId) parts.push(`trace=${bound.traceId}`);
  const lines = [parts.join(' '), ...stacks];
  return lines.map((line) => printable(line.replaceAll('\n', '\\n'))).join('\n    ');
}

function fieldsOf(given: unknown): Fields {
  if (given instanceof Error) return { error: given };
  const isRecord = typeof given === 'object' && given !== null && !Array.isArray(given);
  return isRecord ? (given as Fields) : { data: given };
}

function writeToStdout(line: string): void {
  process.stdout.write(`${line}\n`);
}

export function createLoggerFactory(options: LogOptions = {}, dev = false): LoggerFactory {
  const {
    level: least = 'info',
    format = dev ? 'pretty' : 'json',
    write = writeToStdout,
  } = options;
  if (!LEVELS.includes(least)) {
    throw new Error(`[triggery] "log.level" must be one of ${LEVELS.join(', ')}.`);
  }
  const toLine = format === 'pretty' ? prettyLine : jsonLine;

  return (bound) => {
    const at = (level: LogLevel) => (message: unknown, fields?: unknown) => {
      if (LEVELS.indexOf(level) < LEVELS.indexOf(least)) return;
      const msg = typeof message === 'string' ? message : inspect(message);
      write(toLine(level, msg, bound, fieldsOf(fields)));
    };
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
  };
}
