import { useEffect } from 'react';
import { subscribe } from '../lib/api';
import { log } from '../lib/log';

function OnMount({ run }: { run: () => void }) {
  useEffect(() => run(), [run]);
  return null;
}

export default function Page({ id }: { id: string }) {
  return <OnMount run={() => subscribe(id, log)} />;
}
