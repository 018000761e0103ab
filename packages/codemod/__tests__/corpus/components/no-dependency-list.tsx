import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Page(props: { id: string; title?: string }) {
  useEffect(() => {
    log('rendered', props.id, props.title);
    return () => log('undone', props.id);
  });
  return null;
}
