import { Refusal, type Reply } from '../http/reply.ts';
import type { Route } from '../http/router.ts';
import { send } from '../http/send.ts';
import { NoSubscriberError } from '../store/dead-letters.ts';
import type { Engine } from '../types/engine.ts';
import { isLocal } from './access.ts';
import { page } from './page.ts';
import { script } from './script.ts';
import { styles } from './styles.ts';
import { deadLettersView } from './views/dead-letters.ts';
import { flowView } from './views/flow.ts';
import { empty, linkTo, type Markup, type Query, type View } from './views/parts.ts';
import { queuesView } from './views/queues.ts';
import { runsView } from './views/runs.ts';
import { stateView } from './views/state.ts';

const VIEWS = [flowView, runsView, queuesView, stateView, deadLettersView];

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; " +
  "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

function textReply(type: string, body: string, status = 200): Reply {
  const headers = {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': POLICY,
    'cross-origin-resource-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  };
  return { status, headers, body };
}

function localRoute(
  method: Route['method'],
  path: string,
  answer: (query: Query) => Reply | Promise<Reply>,
): Route {
  return {
    method,
    path: linkTo(path),
    async handle(c) {
      // Whatever `cors` allows, no other page may read the console.
      c.env = { ...c.env, cors: undefined };
      if (isLocal(c)) return send(c, await answer(c.req.query()));
      throw new Refusal(403, 'The console answers only on its own machine. Open it at localhost.');
    },
  };
}

async function show(engine: Engine, view: View, query: Query): Promise<Reply> {
  const framed = async (content: Markup, status: number) =>
    textReply('text/html', String(await page(VIEWS, view, content)), status);
  try {
    return await framed(await view.render(engine, query), 200);
  } catch (error) {
    // Still a page, so that it comes back by itself when the store does.
    return framed(empty('This view cannot be shown', String(error)), 503);
  }
}

async function retry(engine: Engine, { id = '' }: Query): Promise<Reply> {
  const outcome = await engine.store.retryDeadLetter(id).then(
    (found) => (found ? 'retried' : 'gone'),
    (error: unknown) => (error instanceof NoSubscriberError ? 'kept' : Promise.reject(error)),
  );
  const location = linkTo(deadLettersView.path, { outcome });
  return { status: 303, headers: { location }, body: undefined };
}

/** The development console. Its pages are made here, so it needs no build and no network. */
export function consoleRoutes(engine: Engine): Route[] {
  return [
    ...VIEWS.map((view) => localRoute('GET', view.path, (query) => show(engine, view, query))),
    localRoute('GET', '/console.css', () => textReply('text/css', styles)),
    localRoute('GET', '/console.js', () => textReply('text/javascript', script)),
    localRoute('POST', '/dead-letters/retry', (query) => retry(engine, query)),
  ];
}
