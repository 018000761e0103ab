import { deepStrictEqual, match } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { trace } from '@opentelemetry/api';
import plugin from '@triggery/eslint-plugin';
import { otelMiddleware } from '@triggery/otel';
import triggery from '@triggery/vite';
import { Linter } from 'eslint';
import { build } from 'vite';
import { createAnnouncer } from './announce.mjs';

test('a run becomes a span', async () => {
  const started = [];
  const noop = trace.getTracer('test');
  const tracer = { startSpan: (name) => (started.push(name), noop.startSpan(name)) };
  const { runtime, trigger } = createAnnouncer({ middleware: [otelMiddleware({ tracer })] });
  runtime.registerCondition(trigger, 'count', () => 1);
  await runtime.fireAsync('changed', 2);
  match(started.join(), /announce/);
});

test('the lint plugin reports a dynamic id', () => {
  const code = `import { createTrigger } from '@triggery/core';
    createTrigger({ id: String(Date.now()), events: ['a'], handler() {} });`;
  const rules = new Linter().verify(code, plugin.configs.recommended).map(({ ruleId }) => ruleId);
  deepStrictEqual(rules, ['@triggery/no-dynamic-id']);
});

test('the Vite plugin bundles a trigger that nothing imports', async () => {
  const { output } = await build({
    root: 'page',
    logLevel: 'error',
    plugins: [triggery()],
    build: { write: false },
  });
  match(output[0].code, /found-by-its-name/);
});

test('the CLI reads a project', () => {
  const command = ['node_modules/.bin/triggery', 'graph', 'page'];
  match(execFileSync(process.execPath, command, { encoding: 'utf8' }), /found-by-its-name/);
});
