import { useEffect } from 'react';
import { log } from '../lib/log';

const useTitle = (title: string) =>
  useEffect(() => {
    document.title = title;
    log(document.title);
  }, [title]);

export default function Page({ id }: { id: string }) {
  useTitle(id);
  return null;
}
