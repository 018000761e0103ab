import { useEffect } from 'react';
import { log } from '../lib/log';

const FIRST_DELAY = 10;

export default function Poll({ id }: { id: string }) {
  useEffect(() => {
    let delay = FIRST_DELAY;
    let timer: ReturnType<typeof setTimeout>;
    const poll = () => {
      log(id, delay);
      delay = delay * 3;
      timer = setTimeout(poll, delay);
    };
    poll();
    return () => clearTimeout(timer);
  }, [id]);
  return null;
}
