import { useEffect, useState } from 'react';

enum Status {
  Idle = 'idle',
  Ready = 'ready',
}

export default function Loader({ id }: { id: string }) {
  const [status, setStatus] = useState(Status.Idle);
  useEffect(() => {
    setStatus(id === 'a' ? Status.Ready : Status.Idle);
  }, [id]);
  return <p>{status}</p>;
}
