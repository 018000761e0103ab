import { useEffect } from 'react';
import type { User } from '../lib/api';
import { log } from '../lib/log';

type Stored = { user: User; next?: Stored };

interface Envelope {
  data: Stored;
}

export default function Restore({ id }: { id: string }) {
  useEffect(() => {
    const envelope: Envelope = JSON.parse(`{ "data": { "user": { "id": "${id}" } } }`);
    log(envelope.data.user.id);
  }, [id]);
  return null;
}
