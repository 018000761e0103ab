import { useSyncExternalStore } from 'react';
import { host, type Order } from './legacy/host.ts';

export interface Customer {
  name: string;
  orders: number;
  revenue: number;
}

export function useOrders(): readonly Order[] {
  return useSyncExternalStore(host.onOrdersChange, host.getOrders);
}

/** By revenue, the highest first. */
export function useCustomers(): Customer[] {
  const customers = new Map<string, Customer>();
  for (const { customer: name, total } of useOrders()) {
    const { orders = 0, revenue = 0 } = customers.get(name) ?? {};
    customers.set(name, { name, orders: orders + 1, revenue: revenue + total });
  }
  return [...customers.values()].sort((a, b) => b.revenue - a.revenue);
}
