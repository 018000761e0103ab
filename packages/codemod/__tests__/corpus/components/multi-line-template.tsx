import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Styles({ id }: { id: string }) {
  useEffect(() => {
    const style = document.createElement('style');
    style.textContent = `
      .${id} {
  color: red;

      }`;
    document.head.append(style);
    log(style.textContent);
    return () => style.remove();
  }, [id]);
  return null;
}
