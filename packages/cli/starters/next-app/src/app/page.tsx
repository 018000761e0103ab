'use client';

import { useAction, useEvent } from '@triggery/react';
import { useState } from 'react';
import { search } from '@/triggers/search.trigger';

// Each component knows the trigger, and nothing of the others.
export default function Page() {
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
        onChange={(event) => queryChanged(event.target.value)}
      />
    </label>
  );
}

function SearchStatus() {
  const [status, setStatus] = useState('');
  useAction(search, 'showStatus', setStatus);
  return <p role="status">{status}</p>;
}

function CityList() {
  const [cities, setCities] = useState<string[]>([]);
  useAction(search, 'showCities', setCities);
  return (
    <ul>
      {cities.map((city) => (
        <li key={city}>{city}</li>
      ))}
    </ul>
  );
}
