import { useEffect } from 'react';
import { useSession } from '../lib/hooks';

export default function Redirect({ id }: { id: string }) {
  const { router } = useSession();
  useEffect(() => {
    router.push(`/users/${id}`);
  }, [id, router]);
  return null;
}
