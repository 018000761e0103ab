import { TriggerRuntimeProvider } from '@triggery/react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Devtools } from './Devtools';
import '@/style.css';

export const metadata: Metadata = { title: 'Triggery with Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <TriggerRuntimeProvider>
          {children}
          <Devtools />
        </TriggerRuntimeProvider>
      </body>
    </html>
  );
}
