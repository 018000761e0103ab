import { expect, it, vi } from 'vitest';
import type { LogOptions } from '../src/index.ts';
import { createLoggerFactory } from '../src/run/logger.ts';

function capture(options: LogOptions = {}, dev = false) {
  const lines: string[] = [];
  const write = (line: string) => void lines.push(line);
  return {
    lines,
    logger: createLoggerFactory({ write, ...options }, dev)({ step: 'Ship', traceId: 't1' }),
  };
}

it('writes one JSON line, whatever it is given', () => {
  const { lines, logger } = capture();
  const circular: Record<string, unknown> = {};
  circular.self = circular;
  logger.debug('hidden');
  logger.info('a\nb', { level: 'mine', big: 1n, circular, absent: undefined });
  logger.error({ not: 'text' } as never, new Error('Outer', { cause: new Error('Inner') }));
  logger.warn('list', [1]);

  expect(lines.join('')).not.toContain('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    {
      level: 'info',
      _level: 'mine',
      msg: 'a\nb',
      step: 'Ship',
      traceId: 't1',
      big: '1',
      circular: expect.stringContaining('Circular'),
    },
    { msg: "{ not: 'text' }", error: { message: 'Outer', cause: { message: 'Inner' } } },
    { level: 'warn', data: [1] },
  ]);
});

it('is readable in development, where text cannot forge a line or colour the terminal', () => {
  const { lines, logger } = capture({ level: 'debug' }, true);
  logger.debug('a\nb\u001b[31m', { n: 1 });
  logger.error('failed', new Error('Boom'));
  expect(lines[0]!.slice(9)).toBe('DEBUG [Ship] a\\nb\\u001b[31m n=1 trace=t1');
  expect(lines[1]).toContain('failed trace=t1\n    Error: Boom\n');
});

it('goes to standard output by default', () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  createLoggerFactory({ format: 'pretty' })({}).info('hello');
  const written = write.mock.calls.flat();
  write.mockRestore();
  expect(written).toEqual([expect.stringMatching(/ INFO {2}hello\n$/)]);
});
