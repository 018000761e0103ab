/** A first-in, first-out list linked through its items, so it costs no allocation per item. */
export interface Queue<Item> {
  first: Item | undefined;
  last: Item | undefined;
  size: number;
}

interface Linked<Item> {
  next: Item | undefined;
}

export function createQueue<Item>(): Queue<Item> {
  return { first: undefined, last: undefined, size: 0 };
}

export function push<Item extends Linked<Item>>(queue: Queue<Item>, item: Item): void {
  if (queue.last) queue.last.next = item;
  else queue.first = item;
  queue.last = item;
  queue.size++;
}

/** The queue must not be empty. */
export function shift<Item extends Linked<Item>>(queue: Queue<Item>): Item {
  const item = queue.first!;
  queue.first = item.next;
  item.next = undefined;
  if (!--queue.size) queue.last = undefined;
  return item;
}
