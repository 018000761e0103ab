import { getDefaultRuntime } from '@triggery/core';
import { createTrigger } from '@triggery/core/builder';
import { explain } from '@triggery/core/inspect';
import { useRuntime } from '@triggery/react';
import { createTestRuntime } from '@triggery/testing';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { entries } from './entries';

test.each(Object.entries(entries))('%s loads in Node', async (_specifier, load) => {
  await expect(load()).resolves.toBeTypeOf('object');
});

test('all entries share one copy of core', () => {
  createTrigger<{ events: { ping: void } }>()
    .id('ping')
    .events(['ping'])
    .handle(() => {});
  const willRun = [{ triggerId: 'ping', willRun: true }];
  const Probe = () => String(useRuntime() === getDefaultRuntime());

  expect(explain(getDefaultRuntime(), 'ping')).toEqual(willRun);
  expect(explain(createTestRuntime({ triggers: 'all' }), 'ping')).toEqual(willRun);
  expect(renderToString(<Probe />)).toBe('true');
});
