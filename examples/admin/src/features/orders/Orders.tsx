import { useCommand } from '@triggery/features/react';
import type { ReactElement } from 'react';
import { formatMoney } from '../../money.ts';
import { useOrders } from '../../use-orders.ts';
import { ShipOrder } from './commands.ts';

export function Orders(): ReactElement {
  const ship = useCommand(ShipOrder);
  return (
    <ul className="card rows">
      {useOrders().map(({ id, customer, total, shipped }) => (
        <li key={id}>
          <p>
            {customer} <small>Order {id}</small>
          </p>
          <b>{formatMoney(total)}</b>
          {shipped ? (
            <span className="done">Shipped</span>
          ) : (
            <button aria-label={`Ship order ${id}`} onClick={() => ship({ id })}>
              Ship
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
