import { defineFeature } from '@triggery/features';
import { Menu, Screens, Session } from '../../contracts.ts';
import { Audit } from './Audit.tsx';
import { AuditLog, createLog } from './log.ts';

export default defineFeature({
  id: 'audit',
  version: '0.1.0',
  dependsOn: ['auth'],
  when: ({ host }) => host.flags.includes('audit'),
  setup({ provide, get, on, add }) {
    const log = createLog();
    provide(AuditLog, log);
    log.write(`${get(Session).user().name} opened the back office`);
    on('order-placed', ({ id, customer }) => log.write(`${customer} placed order ${id}`));
    on('report-requested', ({ customer }) => log.write(`A report on ${customer} was asked for`));
    add(Screens, 'audit', { title: 'Audit log', component: Audit });
    add(Menu, 'audit', { label: 'Audit log', screen: 'audit' });
  },
});
