// All that the shell and the features share. No feature imports another.
import { defineRegistry, defineService } from '@triggery/features';
import type { ComponentType } from 'react';
import type { LegacyHost, Order } from './legacy/host.ts';

export interface User {
  name: string;
  role: 'Manager' | 'Clerk';
}

export const Session = defineService<{ user(): User }>('session');

/** By the id that the address names, as in `#orders`. */
export const Screens = defineRegistry<{ title: string; component: ComponentType }>('screens');
export const Menu = defineRegistry<{ label: string; screen: string }>('menu');
export const Toolbar = defineRegistry<{ component: ComponentType }>('toolbar');

export interface AdminEvents {
  'order-placed': Order;
  'report-requested': { customer: string };
}

declare module '@triggery/core' {
  interface Register {
    events: AdminEvents;
    host: LegacyHost;
  }
}
