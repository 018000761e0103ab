import { useService } from '@triggery/features/react';
import type { ReactElement } from 'react';
import { formatMoney } from '../../money.ts';
import { useCustomers } from '../../use-orders.ts';
import { Selection } from './selection.ts';
import './revenue.css';

export function Revenue(): ReactElement {
  const { customer } = useService(Selection);
  const customers = useCustomers();
  const highest = Math.max(...customers.map(({ revenue }) => revenue));
  return (
    <ul className="card revenue">
      {customers.map(({ name, revenue }) => (
        <li key={name} aria-current={name === customer}>
          <span>{name}</span>
          <b>{formatMoney(revenue)}</b>
          <div style={{ width: `${(revenue / highest) * 100}%` }} />
        </li>
      ))}
    </ul>
  );
}
