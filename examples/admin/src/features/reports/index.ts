import { defineFeature } from '@triggery/features';
import { Menu, Screens } from '../../contracts.ts';
import { openReport } from './open-report.trigger.ts';
import { Revenue } from './Revenue.tsx';
import { Selection } from './selection.ts';

export default defineFeature({
  id: 'reports',
  version: '1.0.0',
  dependsOn: ['auth'],
  triggers: [openReport],
  setup({ host, provide, add, action }) {
    const selection: { customer?: string } = {};
    provide(Selection, selection);
    add(Screens, 'revenue', { title: 'Revenue', component: Revenue });
    add(Menu, 'revenue', { label: 'Revenue', screen: 'revenue' });
    action(openReport, 'show', (customer) => {
      selection.customer = customer;
      host.navigate('revenue');
    });
  },
});
