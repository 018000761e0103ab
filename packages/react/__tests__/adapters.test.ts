// @vitest-environment happy-dom
// Each adapter's own project runs its tests on the newest React. Here they run on React 18.
import { version } from 'react';
import { describe } from 'vitest';

const adapterTests = import.meta.glob([
  '../../{zustand,redux,jotai,mobx,reatom,signals,query,dom,socket}/__tests__/*.test.{ts,tsx}',
  // Its page is bundled for a browser, with the adapter's own React.
  '!**/layout.test.ts',
]);

for (const [path, load] of Object.entries(adapterTests)) {
  if (version.startsWith('18.')) describe(path, async () => void (await load()));
  else describe.skip(path);
}
