import { useEffect, type DependencyList, type EffectCallback } from 'react';
import { subscribe } from '../lib/api';
import { log } from '../lib/log';

function useLoggedEffect(effect: EffectCallback, deps: DependencyList) {
  return useEffect(() => {
    log('deps', deps);
    return effect();
  }, deps);
}

export default function Page({ id }: { id: string }) {
  useLoggedEffect(() => subscribe(id, log), [id]);
  return null;
}
