import { TriggerRuntimeProvider } from '@triggery/react';
import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import 'example-notifications/styles.css';

export const metadata: Metadata = { title: 'Triggery with Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        {/* With no `runtime` prop it makes one: per request on the server, per tab in the browser. */}
        <TriggerRuntimeProvider>{children}</TriggerRuntimeProvider>
      </body>
    </html>
  );
}
