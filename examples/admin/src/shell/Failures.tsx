import { useApp, useFeatures } from '@triggery/features/react';
import type { ReactElement } from 'react';

export function Failures(): ReactElement[] {
  const app = useApp();
  const failed = useFeatures().filter(({ state }) => state === 'failed');

  async function retry(id: string): Promise<void> {
    // Unless it is optional, a feature that failed at the start has stopped the whole app.
    await app.start();
    await app.load(id);
  }

  return failed.map(({ id, reason }) => (
    <div key={id} className="card failure" role="alert">
      <p>
        <strong>The {id} feature is not available.</strong> <small>{reason}</small>
      </p>
      <button onClick={() => retry(id).catch(console.error)}>Try again</button>
    </div>
  ));
}
