import { defineFeature } from '@triggery/features';
import { Menu, Screens } from '../../contracts.ts';
import { Customers } from './Customers.tsx';

export default defineFeature({
  id: 'customers',
  version: '1.0.0',
  dependsOn: ['auth'],
  setup({ add }) {
    add(Screens, 'customers', { title: 'Customers', component: Customers });
    add(Menu, 'customers', { label: 'Customers', screen: 'customers' });
  },
});
