import { useService } from '@triggery/features/react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { AuditLog } from './log.ts';

export function Audit(): ReactElement {
  const log = useService(AuditLog);
  const lines = useSyncExternalStore(log.subscribe, log.lines);
  return (
    <ol className="card rows">
      {lines.map((line, position) => (
        <li key={position}>{line}</li>
      ))}
    </ol>
  );
}
