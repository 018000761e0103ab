import { defineFeature } from '@triggery/features';
import { Session, Toolbar } from '../../contracts.ts';
import { UserBadge } from './UserBadge.tsx';

const MANAGER_LEVEL = 2;

export default defineFeature({
  id: 'auth',
  version: '1.0.0',
  setup({ host, provide, add }) {
    // No other feature needs to know how the legacy app keeps its session.
    provide(Session, {
      user: () => ({
        name: host.SESSION.user_name,
        role: host.SESSION.perm_level >= MANAGER_LEVEL ? 'Manager' : 'Clerk',
      }),
    });
    add(Toolbar, 'user', { component: UserBadge });
  },
});
