import type { Connect, Plugin } from 'vite';
import type { Runbook } from '../src/model.ts';
import { runbooks } from './runbooks.ts';

// Slow and uneven on purpose, so that an old answer often arrives after a newer one.
const MIN_DELAY_MS = 300;
const JITTER_MS = 1200;
const MAX_RESULTS = 5;

function matching(query: string): Runbook[] {
  const words = query.toLowerCase().split(/\s+/);
  return runbooks
    .filter(({ title, summary }) => {
      const text = `${title} ${summary}`.toLowerCase();
      return words.every((word) => text.includes(word));
    })
    .slice(0, MAX_RESULTS);
}

const answer: Connect.SimpleHandleFunction = (request, response) => {
  const query = new URLSearchParams(request.url?.split('?')[1]).get('q') ?? '';
  const timer = setTimeout(
    () => {
      response.setHeader('Content-Type', 'application/json');
      response.end(JSON.stringify(matching(query)));
    },
    MIN_DELAY_MS + Math.random() * JITTER_MS,
  );
  response.on('close', () => clearTimeout(timer));
};

/** Serves `GET /api/runbooks?q=…`, in development and in `vite preview`. */
export function searchEndpoint(): Plugin {
  const mount = ({ middlewares }: { middlewares: Connect.Server }): void => {
    middlewares.use('/api/runbooks', answer);
  };
  return { name: 'search-endpoint', configureServer: mount, configurePreviewServer: mount };
}
