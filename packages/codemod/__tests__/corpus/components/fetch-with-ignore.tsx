import { useEffect, useState } from 'react';
import { fetchUser, type User } from '../lib/api';

export default function Profile({ id }: { id: string }) {
  const [user, setUser] = useState<User | null>(null);

  useEffect(() => {
    let ignore = false;
    setUser(null);
    fetchUser(id).then((result) => {
      if (!ignore) setUser(result);
    });
    return () => {
      ignore = true;
    };
  }, [id]);

  return <p>{user?.name ?? 'Loading'}</p>;
}
