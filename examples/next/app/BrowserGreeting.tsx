'use client';

import { useAction, useCondition, useEvent, useRunning } from '@triggery/react';
import { useState, type ReactElement } from 'react';
import { greet } from '../triggers/greet.trigger.ts';

export function BrowserGreeting({ visitor }: { visitor: string }): ReactElement {
  const [greeting, setGreeting] = useState('Not run yet.');
  const arrive = useEvent(greet, 'arrived');
  const running = useRunning(greet);
  useCondition(greet, 'visitor', () => visitor);
  useAction(greet, 'show', setGreeting);

  return (
    <section className="card">
      <div className="row">
        <h2>In the browser</h2>
        <button onClick={() => arrive()}>Greet me</button>
      </div>
      <p role="status">{running ? 'Running…' : greeting}</p>
    </section>
  );
}
