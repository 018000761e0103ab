import { useApp, useRegistry } from '@triggery/features/react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { Menu, Screens, Toolbar } from '../contracts.ts';
import { host } from '../legacy/host.ts';
import { Failures } from './Failures.tsx';
import { Switches } from './Switches.tsx';

function onHashChange(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

export function Shell(): ReactElement {
  const { runtime } = useApp();
  const menu = useRegistry(Menu);
  const screens = useRegistry(Screens);
  const toolbar = useRegistry(Toolbar);
  const asked = useSyncExternalStore(onHashChange, () => location.hash.slice(1));
  const current = screens.find(({ id }) => id === asked) ?? screens[0];
  const screen = current?.item;

  return (
    <div className="shell">
      <aside>
        <p className="brand">Back office</p>
        <nav aria-label="Screens">
          {menu.map(({ id, item }) => (
            <a key={id} href={`#${item?.screen}`} aria-current={item?.screen === current?.id}>
              {item?.label}
            </a>
          ))}
        </nav>
      </aside>
      <main>
        <header>
          <h1>{screen?.title ?? 'No screens'}</h1>
          <button
            className="primary"
            onClick={() => runtime.fire('order-placed', host.placeSampleOrder())}
          >
            Simulate an order
          </button>
          {toolbar.map(({ id, item }) => item && <item.component key={id} />)}
        </header>
        <Failures />
        {screen ? <screen.component /> : <p className="card empty">Switch a feature on.</p>}
      </main>
      <Switches />
    </div>
  );
}
