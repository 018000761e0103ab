import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { http, step } from '@triggery/server';

const built = new URL('../dist/', import.meta.url);
const types: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

// Read up front, so that no request ever names a path on disk.
const assets = readdirSync(new URL('assets', built)).map((name) => `assets/${name}`);
const files = new Map(
  ['index.html', ...assets].map((path) => [path, readFileSync(new URL(path, built), 'utf8')]),
);

export const { config, handler } = step(
  {
    name: 'Page',
    description: 'Serves what Vite built.',
    triggers: [http('GET', '/'), http('GET', '/assets/:name')],
  },
  async ({ pathParams: { name } }) => {
    const path = name ? `assets/${name}` : 'index.html';
    const body = files.get(path);
    if (body === undefined) return { status: 404, body: { error: 'There is no such file.' } };
    const type = types[extname(path)] ?? 'text/plain';
    return { status: 200, headers: { 'content-type': `${type}; charset=utf-8` }, body };
  },
);
