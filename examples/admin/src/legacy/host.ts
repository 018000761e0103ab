// The app that was here first. It knows nothing of features or triggers.

export interface Order {
  readonly id: number;
  readonly customer: string;
  readonly total: number;
  readonly shipped: boolean;
}

const TOAST_MS = 4000;

const listeners = new Set<() => void>();
let orders: readonly Order[] = [
  { id: 1046, customer: 'Harbour Books', total: 184.5, shipped: false },
  { id: 1045, customer: 'Northside Bakery', total: 642, shipped: false },
  { id: 1044, customer: 'Alpine Cycles', total: 1290, shipped: true },
  { id: 1043, customer: 'Harbour Books', total: 96.8, shipped: true },
  { id: 1042, customer: 'Juniper Florists', total: 415.25, shipped: true },
  { id: 1041, customer: 'Northside Bakery', total: 238, shipped: true },
];

function save(next: readonly Order[]): void {
  orders = next;
  listeners.forEach((listener) => listener());
}

export const host = {
  SESSION: { user_name: 'Demo account', perm_level: 2 },
  flags: new URLSearchParams(location.search).getAll('flag'),

  getOrders: (): readonly Order[] => orders,

  onOrdersChange(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },

  /** Repeats an earlier order under a new number. */
  placeSampleOrder(): Order {
    const order = { ...orders[3]!, id: orders[0]!.id + 1, shipped: false };
    save([order, ...orders]);
    return order;
  },

  ship(id: number): void {
    save(orders.map((order) => (order.id === id ? { ...order, shipped: true } : order)));
  },

  async fetchNotice(): Promise<string> {
    if (host.flags.includes('notice-down')) throw new Error('The notice service is down.');
    return 'Stocktaking on Friday';
  },

  navigate(screen: string): void {
    location.hash = screen;
  },

  toast(text: string): void {
    const toast = document.createElement('p');
    toast.textContent = text;
    document.getElementById('toasts')!.append(toast);
    setTimeout(() => toast.remove(), TOAST_MS);
  },
};

export type LegacyHost = typeof host;
