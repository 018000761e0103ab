import type { Items, StreamConfig } from '@triggery/server';
import { Order } from '../model.ts';

declare module '@triggery/server' {
  interface Streams {
    orders: Items<Order>;
  }
}

export const config: StreamConfig = {
  name: 'orders',
  schema: Order,
  // A real shop would look at the request's session here.
  canSubscribe: (_request, groupId) => groupId === 'shop',
};
