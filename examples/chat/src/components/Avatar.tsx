import type { CSSProperties, ReactNode } from 'react';
import type { Author } from '../model.ts';

const stranger = { initials: '?', hue: 220 };

const looks: Record<Author, typeof stranger> = {
  You: { initials: 'Y', hue: 280 },
  'Echo Bot': { initials: 'EB', hue: 330 },
  'Docs Bot': { initials: 'DO', hue: 250 },
  'Deploy Bot': { initials: 'DE', hue: 70 },
  'CI Runner': { initials: 'CI', hue: 165 },
  'Uptime Monitor': { initials: 'UP', hue: 25 },
};

export function Avatar({ author }: { author: Author }): ReactNode {
  const { initials, hue } = Object.hasOwn(looks, author) ? looks[author] : stranger;
  return (
    <span className="avatar" style={{ '--hue': hue } as CSSProperties} aria-hidden="true">
      {initials}
    </span>
  );
}
