import { useEffect, useState } from 'react';
import { Connection } from '../lib/api';

export default function Room({ id }: { id: string }) {
  const [online, setOnline] = useState(false);
  useEffect(() => {
    if (!online) return undefined;
    const connection = new Connection(id);
    connection.open();
    return () => {
      connection.close();
    };
  }, [id, online]);
  return <button onClick={() => setOnline(!online)} />;
}
