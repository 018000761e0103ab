import { useApp, useFeatures } from '@triggery/features/react';
import type { ReactElement } from 'react';

export function Switches(): ReactElement {
  const { enable, disable } = useApp();
  const features = useFeatures();

  return (
    <section className="switches" aria-labelledby="switches-title">
      <h2 id="switches-title">Features</h2>
      {features.map(({ id, state, reason }) => (
        <label key={id}>
          <span>
            {id} <small>{state === 'off' ? reason : state}</small>
          </span>
          <input
            type="checkbox"
            role="switch"
            aria-label={id}
            checked={state === 'on'}
            onChange={() => (state === 'on' ? disable(id) : enable(id)).catch(console.error)}
          />
        </label>
      ))}
    </section>
  );
}
