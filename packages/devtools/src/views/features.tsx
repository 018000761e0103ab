/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { matchesFeature, partsOf, type DescribedFeature } from '../model/features.ts';
import { Empty, Filter } from './parts.tsx';
import type { ViewProps } from './view.ts';

/** States take the colours of the runs' statuses. */
const statusOf: Record<DescribedFeature['state'], string> = {
  on: 'fired',
  off: 'skipped',
  failed: 'errored',
  loading: 'running',
  starting: 'running',
  stopping: 'aborted',
};

function FeatureCard({ feature }: { feature: DescribedFeature }): VNode {
  const { id, version, state, reason, setupMs } = feature;
  return (
    <li class="feature" data-status={statusOf[state]}>
      <div class="feature-head">
        <span>
          <b>{id}</b> {version && <small>{version}</small>}{' '}
          {setupMs !== undefined && <small>set up in {setupMs.toFixed(1)} ms</small>}
        </span>
        <span class="badge">{state}</span>
      </div>
      {reason && <p class="feature-reason">{reason}</p>}
      <dl>
        {partsOf(feature).map(([heading, names]) => (
          <div key={heading}>
            <dt>{heading}</dt>
            <dd>
              <code>{names.join(', ')}</code>
            </dd>
          </div>
        ))}
      </dl>
    </li>
  );
}

/** It stays current because the open panel renders again every so often. */
export function FeaturesView({ app }: ViewProps): VNode {
  const [filter, setFilter] = useState('');
  const { features } = app!.describe();
  const shown = features.filter((feature) => matchesFeature(feature, filter));
  const on = features.filter(({ state }) => state === 'on');

  return (
    <>
      <div class="toolbar">
        <Filter label="Filter features" value={filter} onInput={setFilter} />
        <span class="tally">
          {on.length} of {features.length} on
        </span>
      </div>
      {shown.length ? (
        <ul class="features" aria-label="Features" tabIndex={0}>
          {shown.map((feature) => (
            <FeatureCard key={feature.id} feature={feature} />
          ))}
        </ul>
      ) : (
        <Empty title="No features">
          <p>{features.length ? 'None matches the filter.' : 'The app has been given none.'}</p>
        </Empty>
      )}
    </>
  );
}
