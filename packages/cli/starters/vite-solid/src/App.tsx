import { useAction, useEvent } from '@triggery/solid';
import { createSignal, For } from 'solid-js';
import { search } from './triggers/search.trigger';

// Each component knows the trigger, and nothing of the others.
export function App() {
  return (
    <main>
      <h1>Triggery</h1>
      <p>Short queries are answered slowest, yet an old answer never replaces a newer one.</p>
      <SearchBox />
      <SearchStatus />
      <CityList />
    </main>
  );
}

function SearchBox() {
  const queryChanged = useEvent(search, 'query-changed');
  return (
    <label>
      Find a city
      <input
        type="search"
        placeholder="Lisbon"
        onInput={(event) => queryChanged(event.currentTarget.value)}
      />
    </label>
  );
}

function SearchStatus() {
  const [status, setStatus] = createSignal('');
  useAction(search, 'showStatus', (text) => setStatus(text));
  return <p role="status">{status()}</p>;
}

function CityList() {
  const [cities, setCities] = createSignal<string[]>([]);
  useAction(search, 'showCities', (found) => setCities(found));
  return (
    <ul>
      <For each={cities()}>{(city) => <li>{city}</li>}</For>
    </ul>
  );
}
