import { useAction, useSourceEvent } from '@triggery/react';
import { fromStream } from '@triggery/server/client';
import { useState } from 'react';
import type { Audit } from '../../model.ts';
import { followAudit } from '../triggers/follow-audit.trigger.ts';

const audits = fromStream<Audit>('/streams/audits/shop');
const figures = [
  { field: 'open', title: 'Open', tone: 'busy' },
  { field: 'shipped', title: 'Shipped', tone: 'good' },
  { field: 'failed', title: 'Failed', tone: 'bad' },
] as const;

export function AuditPanel() {
  const [audit, setAudit] = useState<Audit>();
  useSourceEvent(followAudit, 'audit-changed', audits);
  useAction(followAudit, 'showAudit', setAudit);

  return (
    <section className="card">
      <h2>Audit</h2>
      <dl>
        {figures.map(({ field, title, tone }) => (
          <div key={field} className={tone}>
            <dt>{title}</dt>
            <dd>{audit?.[field] ?? '–'}</dd>
          </div>
        ))}
      </dl>
      <small>
        Every five seconds{audit && `, last at ${new Date(audit.checkedAt).toLocaleTimeString()}`}
      </small>
    </section>
  );
}
