import { expectTypeOf, test } from 'vitest';
import { defineCommand, defineRegistry, defineService } from '../src/index.ts';
import * as react from '../src/react.ts';
import * as solid from '../src/solid.ts';
import * as vue from '../src/vue.ts';

type Totals = { total(): number };
const Cart = defineService<Totals>('cart');
const Checkout = defineCommand<{ coupon: string }, { orderId: string }>('checkout');
const Clear = defineCommand('clear');
const Menu = defineRegistry<{ label: string }>('menu');

test('a service has its type, and may be missing only if it is optional', () => {
  expectTypeOf(react.useService(Cart)).toEqualTypeOf<Totals>();
  expectTypeOf(solid.useService(Cart)()).toEqualTypeOf<Totals>();
  expectTypeOf(vue.useService(Cart).value).toEqualTypeOf<Totals>();
  const optional = { optional: true };
  expectTypeOf(react.useService(Cart, optional)).toEqualTypeOf<Totals | undefined>();
  expectTypeOf(solid.useService(Cart, optional)()).toEqualTypeOf<Totals | undefined>();
  expectTypeOf(vue.useService(Cart, optional).value).toEqualTypeOf<Totals | undefined>();
});

test("a command's parameters and result are inferred", () => {
  const runs = [react.useCommand(Checkout), solid.useCommand(Checkout), vue.useCommand(Checkout)];
  for (const checkout of runs) {
    expectTypeOf(checkout({ coupon: 'X' })).toEqualTypeOf<Promise<{ orderId: string }>>();
    // @ts-expect-error: a wrong parameter
    void checkout({ coupon: 1 });
    // @ts-expect-error: no parameters
    void checkout();
  }
  expectTypeOf(react.useCommand(Clear)()).toEqualTypeOf<Promise<void>>();
});

test("a registry's items are inferred", () => {
  type Item = { label: string } | undefined;
  expectTypeOf(react.useRegistry(Menu)[0]!.item).toEqualTypeOf<Item>();
  expectTypeOf(solid.useRegistry(Menu)()[0]!.item).toEqualTypeOf<Item>();
  expectTypeOf(vue.useRegistry(Menu).value[0]!.item).toEqualTypeOf<Item>();
});

test('a token of another kind, or a provider without an app, is refused', () => {
  // @ts-expect-error: a command
  react.useService(Checkout);
  // @ts-expect-error: a service
  solid.useRegistry(Cart);
  // @ts-expect-error: a registry
  vue.useCommand(Menu);
  // @ts-expect-error: no app
  react.AppProvider({});
  // @ts-expect-error: no app
  solid.AppProvider({});
});
