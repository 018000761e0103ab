'use client';

import { useEffect } from 'react';
import { useEvent } from '../lib/hooks';
import { log } from '../lib/log';

export default function Page({ id }: { id: string }) {
  const title = useEvent(id);
  useEffect(() => {
    log(title);
  }, [title]);
  return null;
}
