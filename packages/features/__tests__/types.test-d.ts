import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { createTrigger } from '@triggery/core';
import {
  createApp,
  defineCommand,
  defineFeature,
  defineRegistry,
  defineService,
  lazy,
  type FeatureContext,
} from '../src/index.ts';

declare module '../src/index.ts' {
  interface Register {
    host: { db: Map<string, number> };
  }
}

const Cart = defineService<{ total(): number }>('cart');
const Checkout = defineCommand<{ coupon?: string }, { orderId: string }>('checkout');
const Reset = defineCommand('reset');
const Menu = defineRegistry<{ title: string }>('menu');
const host = { db: new Map<string, number>() };
const app = createApp({ features: [], host });
declare const context: FeatureContext;

test('a service', () => {
  expectTypeOf(app.get(Cart)).toEqualTypeOf<{ total(): number }>();
  expectTypeOf(context.get(Cart)).toEqualTypeOf<{ total(): number }>();
  expectTypeOf(app.tryGet(Cart)).toEqualTypeOf<{ total(): number } | undefined>();
  context.provide(Cart, { total: () => 1 });
  // @ts-expect-error -- a member is missing
  context.provide(Cart, {});
  // @ts-expect-error -- a registry is no service
  app.get(Menu);
});

test("a command's parameters and result", () => {
  expectTypeOf(app.run(Checkout, {})).toEqualTypeOf<Promise<{ orderId: string }>>();
  expectTypeOf(context.run(Reset)).toEqualTypeOf<Promise<void>>();
  context.handle(Checkout, async (params, { signal }) => {
    expectTypeOf(params).toEqualTypeOf<{ coupon?: string }>();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    return { orderId: '1' };
  });
  // @ts-expect-error -- the wrong result
  context.handle(Checkout, () => ({ orderId: 1 }));
  // @ts-expect-error -- the wrong parameters
  void app.run(Checkout, { coupon: 1 });
  // @ts-expect-error -- no parameters
  void app.run(Checkout);
  // @ts-expect-error -- it takes none
  void app.run(Reset, 1);
});

test('config is the output of any Standard Schema, and read-only', () => {
  const withZod = defineFeature({
    id: 'zod',
    config: z.object({ currency: z.string().default('EUR') }),
    when: ({ config }) => config.currency !== '',
    setup({ config }) {
      expectTypeOf(config).toEqualTypeOf<{ readonly currency: string }>();
      // @ts-expect-error -- frozen
      config.currency = 'CHF';
    },
  });
  const withValibot = defineFeature({
    id: 'valibot',
    config: v.object({ port: v.pipe(v.string(), v.transform(Number)) }),
    ready: ({ config }) => expectTypeOf(config).toEqualTypeOf<{ readonly port: number }>(),
  });
  const load = async () => ({ default: withValibot });
  createApp({ features: [withZod], lazy: { valibot: { load } }, host });
  // @ts-expect-error -- no schema says that it is there
  defineFeature({ id: 'plain', setup: ({ config }) => config.port });
  // @ts-expect-error -- not a schema
  defineFeature({ id: 'values', config: { port: 1 } });
  // @ts-expect-error -- `when` cannot wait
  defineFeature({ id: 'async', when: async () => true });
});

test('host follows Register', () => {
  expectTypeOf(context.host).toEqualTypeOf<{ db: Map<string, number> }>();
  // @ts-expect-error -- the wrong host
  createApp({ features: [], host: { db: 1 } });
  // @ts-expect-error -- no host
  createApp({ features: [] });
});

test('items, plain or lazy', () => {
  expectTypeOf(app.resolve(Menu, 'a')).toEqualTypeOf<Promise<{ title: string }>>();
  expectTypeOf(app.list(Menu)[0]!.item).toEqualTypeOf<{ title: string } | undefined>();
  const module = lazy(async () => ({ default: { title: 'A' } }));
  const value = lazy(async () => ({ title: 'A' }));
  const number = lazy(async () => ({ default: 1 }));
  context.add(Menu, 'a', module);
  context.add(Menu, 'a', value);
  // @ts-expect-error -- the wrong lazy item
  context.add(Menu, 'a', number);
  // @ts-expect-error -- the wrong item
  context.add(Menu, 'a', { name: 'A' });
});

test("ports follow their trigger's schema", () => {
  const trigger = createTrigger<{
    events: { go: number };
    conditions: { online: boolean };
    actions: { show: string };
  }>({ id: 't', events: ['go'], handler() {} });
  context.condition(trigger, 'online', () => true);
  context.action(trigger, 'show', (text) => expectTypeOf(text).toEqualTypeOf<string>());
  context.on(trigger, 'go', (count) => expectTypeOf(count).toEqualTypeOf<number>());
  // @ts-expect-error -- no such event
  context.on(trigger, 'og', () => {});
  // @ts-expect-error -- the wrong value
  context.condition(trigger, 'online', () => 'yes');
  // @ts-expect-error -- no such action
  context.action(trigger, 'hide', () => {});
});
