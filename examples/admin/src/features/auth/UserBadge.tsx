import { useService } from '@triggery/features/react';
import type { ReactElement } from 'react';
import { Session } from '../../contracts.ts';

export function UserBadge(): ReactElement {
  const { name, role } = useService(Session).user();
  return (
    <p className="user">
      {name} <small>{role}</small>
    </p>
  );
}
