import type { Order } from '../../model.ts';

function statusOf(order: Order): { text: string; tone: string } {
  if (order.shipped) return { text: 'Shipped', tone: 'good' };
  if (order.paid) return { text: 'In the warehouse', tone: 'busy' };
  if (order.paymentFailed) return { text: 'Payment failed', tone: 'bad' };
  return { text: 'Charging', tone: 'busy' };
}

export function OrderRow({ order }: { order: Order }) {
  const { text, tone } = statusOf(order);
  const attempts = order.chargeAttempts ?? 0;
  const stages = [
    { name: 'Placed', done: true },
    {
      name: attempts > 1 ? `Payment, try ${attempts}` : 'Payment',
      done: order.paid,
      failed: tone === 'bad',
    },
    { name: 'Packing', done: order.packed },
    { name: 'Label', done: order.labelled },
    { name: 'Shipping', done: order.shipped },
  ];
  return (
    <article className="card order">
      <h3>
        {order.quantity} × {order.product}
      </h3>
      <small>{new Date(order.placedAt).toLocaleTimeString()}</small>
      <span className={`badge ${tone}`}>{text}</span>
      <ol>
        {stages.map(({ name, done, failed }, position) => (
          <li key={position} className={done ? 'good' : failed ? 'bad' : undefined}>
            {name}
          </li>
        ))}
      </ol>
    </article>
  );
}
