import { useRuntime } from '@triggery/react';
import type { ReactElement } from 'react';
import { formatMoney } from '../../money.ts';
import { useCustomers } from '../../use-orders.ts';

export function Customers(): ReactElement {
  const runtime = useRuntime();
  return (
    <ul className="card rows">
      {useCustomers().map(({ name, orders, revenue }) => (
        <li key={name}>
          <p>
            {name} <small>{orders === 1 ? '1 order' : `${orders} orders`}</small>
          </p>
          <b>{formatMoney(revenue)}</b>
          <button
            aria-label={`Report on ${name}`}
            onClick={() => runtime.fire('report-requested', { customer: name })}
          >
            Report
          </button>
        </li>
      ))}
    </ul>
  );
}
