import { useAction, useCondition, useEvent } from '@triggery/solid';
import { createSignal } from 'solid-js';
import { greet } from './triggers/greet.trigger';

// Each component knows the trigger, and nothing of the others.
export function App() {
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
  const [name, setName] = createSignal('world');
  useCondition(greet, 'name', name);
  return (
    <label>
      Name
      <input value={name()} onInput={(event) => setName(event.currentTarget.value)} />
    </label>
  );
}

function GreetButton() {
  const clicked = useEvent(greet, 'greet-clicked');
  return <button onClick={() => clicked()}>Greet</button>;
}

function Greeting() {
  const [text, setText] = createSignal('');
  useAction(greet, 'showGreeting', (greeting) => setText(greeting));
  return <p role="status">{text()}</p>;
}
