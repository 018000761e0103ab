import { useEffect, useState } from 'react';

const TABS = ['a', 'b'] as const;
type Tab = (typeof TABS)[number];

export default function Tabs({ id }: { id: string }) {
  const [tab, setTab] = useState<Tab>('a');
  useEffect(() => {
    if (TABS.includes(id as Tab)) setTab(id as Tab);
  }, [id]);
  return <p>{tab}</p>;
}
