import type { ReactElement } from 'react';
import { greet } from '../triggers/greet.trigger.ts';
import { BrowserGreeting } from './BrowserGreeting.tsx';
import { getRequestRuntime } from './request-runtime.ts';

interface PageProps {
  searchParams: Promise<{ name?: string | string[] }>;
}

async function greetOnServer(visitor: string): Promise<string | undefined> {
  const runtime = getRequestRuntime();
  let greeting: string | undefined;
  runtime.registerCondition(greet.id, 'visitor', () => visitor);
  runtime.registerAction(greet.id, 'show', (text) => (greeting = String(text)));
  await runtime.fireAsync('arrived');
  return greeting;
}

export default async function Page({ searchParams }: PageProps): Promise<ReactElement> {
  const { name } = await searchParams;
  const visitor = [name].flat()[0] || 'guest';

  return (
    <main>
      <header>
        <h1>A runtime per request</h1>
        <p>
          One trigger file, on both sides. Add <code>?name=…</code> to the address.
        </p>
      </header>
      <section className="card">
        <h2>On the server</h2>
        <p id="server-greeting">{await greetOnServer(visitor)}</p>
      </section>
      <BrowserGreeting visitor={visitor} />
    </main>
  );
}
