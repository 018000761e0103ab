import { useEffect, useState } from 'react';
import * as api from '../lib/api';

export default function Users({ id }: { id: string }) {
  const [users, setUsers] = useState<api.User[]>([]);
  useEffect(() => {
    (async () => {
      const user = await api.fetchUser(id);
      setUsers((known) => [...known, user]);
    })();
  }, [id]);
  return <p>{users.map((user) => user.name).join()}</p>;
}
