import { useEffect } from 'react';
import { log } from '../lib/log';

type Props = { user: { id: string; roles?: string[] }; theme?: 'light' | 'dark'; size: number };

function Card({ user: { id: userId, roles: [role] = [] }, theme = 'light', ...rest }: Props) {
  useEffect(() => {
    log({ userId, role, theme, ...rest });
  }, [userId, role, theme]);
  return null;
}

export default ({ id }: { id: string }) => <Card user={{ id, roles: ['admin'] }} size={2} />;
