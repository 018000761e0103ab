import type { Items, StreamConfig } from '@triggery/server';
import { Audit } from '../model.ts';

declare module '@triggery/server' {
  interface Streams {
    audits: Items<Audit>;
  }
}

export const config: StreamConfig = {
  name: 'audits',
  schema: Audit,
  canSubscribe: (_request, groupId) => groupId === 'shop',
};
