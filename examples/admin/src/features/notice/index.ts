import { defineFeature } from '@triggery/features';
import { createElement } from 'react';
import { Toolbar } from '../../contracts.ts';

export default defineFeature({
  id: 'notice',
  version: '1.0.0',
  // Its service is often down, which is no reason to keep anybody from their orders.
  optional: true,
  async setup({ host, add }) {
    const text = await host.fetchNotice();
    add(Toolbar, 'notice', { component: () => createElement('small', null, text) });
  },
});
