import { defineFeature } from '@triggery/features';
import { number, object } from 'valibot';
import { Menu, Screens, Session } from '../../contracts.ts';
import { announceOrder } from './announce-order.trigger.ts';
import { ShipOrder } from './commands.ts';
import { Orders } from './Orders.tsx';

export default defineFeature({
  id: 'orders',
  version: '1.0.0',
  dependsOn: ['auth'],
  config: object({ announceFrom: number() }),
  triggers: [announceOrder],
  setup({ config, host, get, add, handle, condition, action }) {
    add(Screens, 'orders', { title: 'Orders', component: Orders });
    add(Menu, 'orders', { label: 'Orders', screen: 'orders' });
    handle(ShipOrder, ({ id }) => {
      host.ship(id);
      host.toast(`${get(Session).user().name} shipped order ${id}`);
    });
    condition(announceOrder, 'minimum', () => config.announceFrom);
    action(announceOrder, 'toast', host.toast);
  },
});
