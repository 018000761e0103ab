'use client';

import { useAction, useCondition, useEvent } from '@triggery/react';
import { useState } from 'react';
import { greet } from '@/triggers/greet.trigger';

// Each component knows the trigger, and nothing of the others.
export default function Page() {
  return (
    <main>
      <h1>Triggery</h1>
      <NameField />
      <GreetButton />
      <Greeting />
    </main>
  );
}

function NameField() {
  const [name, setName] = useState('world');
  useCondition(greet, 'name', () => name);
  return (
    <label>
      Name
      <input value={name} onChange={(event) => setName(event.target.value)} />
    </label>
  );
}

function GreetButton() {
  const clicked = useEvent(greet, 'greet-clicked');
  return <button onClick={() => clicked()}>Greet</button>;
}

function Greeting() {
  const [text, setText] = useState('');
  useAction(greet, 'showGreeting', (greeting) => setText(greeting));
  return <p role="status">{text}</p>;
}
