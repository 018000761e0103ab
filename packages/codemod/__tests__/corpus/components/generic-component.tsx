import { useEffect } from 'react';
import { log } from '../lib/log';

interface Tagged {
  tags: string[];
}

interface ListProps<Item> {
  items: Item[];
  onFirst: (item: Item) => void;
}

function List<Item extends Tagged>({ items, onFirst }: ListProps<Item>) {
  useEffect(() => {
    const first: Item | undefined = items.find((item) => item.tags.some((tag) => tag !== ''));
    if (first) onFirst(first);
  }, [items, onFirst]);
  return null;
}

export default function Page({ id }: { id: string }) {
  return <List items={[{ tags: [id], size: 1 }]} onFirst={(item) => log(item.size, item.tags)} />;
}
