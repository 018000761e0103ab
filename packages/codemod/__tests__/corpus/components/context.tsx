import { createContext, useContext, useEffect } from 'react';
import { Level } from '../lib/api';
import { log } from '../lib/log';

interface Analytics {
  track(name: string, level: Level): void;
}

const AnalyticsContext = createContext<Analytics | null>({ track: log });

export default function Page({ id }: { id: string }) {
  const analytics = useContext(AnalyticsContext);
  useEffect(() => {
    analytics?.track(id, Level.Alert);
  }, [analytics, id]);
  return null;
}
