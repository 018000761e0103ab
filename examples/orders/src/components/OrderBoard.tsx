import { useAction, useSourceEvent } from '@triggery/react';
import { fromStream } from '@triggery/server/client';
import { useState } from 'react';
import type { Order } from '../../model.ts';
import { followOrders } from '../triggers/follow-orders.trigger.ts';
import { OrderRow } from './OrderRow.tsx';

const changes = fromStream<Order>('/streams/orders/shop');

const without = (id: string, orders: Order[] = []) => orders.filter((order) => order.id !== id);

export function OrderBoard() {
  const [orders, setOrders] = useState<Order[]>();
  useSourceEvent(followOrders, 'orders-changed', changes);
  useAction(followOrders, 'showOrders', setOrders);
  useAction(followOrders, 'putOrder', (order) =>
    setOrders((all) => [...without(order.id, all), order]),
  );
  useAction(followOrders, 'removeOrder', (id) => setOrders((all) => without(id, all)));

  if (!orders) return <p className="card empty">Connecting…</p>;
  if (!orders.length)
    return <p className="card empty">No orders yet. Place one and watch it move.</p>;

  const newestFirst = [...orders].sort((a, b) => b.placedAt - a.placedAt);
  return (
    <section className="board" aria-label="Orders">
      {newestFirst.map((order) => (
        <OrderRow key={order.id} order={order} />
      ))}
    </section>
  );
}
