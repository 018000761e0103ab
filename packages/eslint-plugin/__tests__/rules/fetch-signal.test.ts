import { inHandler, invalid, testRule } from '../rule-tester.ts';

function missing(code: string, output?: string) {
  const suggestions = output ? [{ messageId: 'addSignal', output }] : [];
  return invalid(code, [{ messageId: 'missing', suggestions }]);
}
const suggests = (parameter: string, body: string, newParameter: string, newBody: string) =>
  missing(inHandler(parameter, body), inHandler(newParameter, newBody));
const withSignal = (body: string, newBody: string) =>
  suggests('{ signal }', body, '{ signal }', newBody);

const bare = '«fetch(url)»';
const passed = 'fetch(url, { signal })';

testRule('fetch-signal', {
  valid: [
    'fetch(url)',
    ...[
      passed,
      'fetch(url, { signal: AbortSignal.any([signal, other]) } as RequestInit)',
      'fetch(url, { signal: null }); fetch(url, { keepalive: true })',
      'fetch(url, options); fetch(url, { ...options }); fetch(...args); fetch()',
      'const request = new Request(url, { signal }); fetch(request)',
      'api.fetch(url); const { fetch } = api; fetch(url)',
      'onAbort(() => fetch(undo))',
      "signal.addEventListener('abort', () => fetch(undo))",
      'try {} finally { await fetch(unlock) }',
    ].map((body) => inHandler('{ signal, onAbort }', body)),
    `import fetch from './client'; ${inHandler('', 'fetch(url)')}`,
  ],
  invalid: [
    withSignal(bare, passed),
    withSignal(`try { ${bare} } finally {}`, `try { ${passed} } finally {}`),
    withSignal('«window.fetch((url),)»', 'window.fetch((url), { signal },)'),
    withSignal('«fetch(url, {})»', passed),
    withSignal('«fetch(url, { body, } as Init)»', 'fetch(url, { body, signal, } as Init)'),
    withSignal('«fetch(new Request(url))»', 'fetch(new Request(url), { signal })'),
    withSignal('«fetch(new URL(path))»', 'fetch(new URL(path), { signal })'),
    suggests('{ signal: stop }', bare, '{ signal: stop }', 'fetch(url, { signal: stop })'),
    suggests('ctx', bare, 'ctx', 'fetch(url, { signal: ctx.signal })'),
    suggests('c', `const { signal } = c; ${bare}`, 'c', `const { signal } = c; ${passed}`),
    suggests(
      'c',
      `${bare}; const { signal } = c`,
      'c',
      'fetch(url, { signal: c.signal }); const { signal } = c',
    ),
    suggests('{ event }', bare, '{ event, signal }', passed),
    suggests('{ event }: TriggerCtx<S>', bare, '{ event, signal }: TriggerCtx<S>', passed),
    suggests('', bare, '{ signal }', passed),
    missing(
      `createTrigger().handle(() => ${bare})`,
      `createTrigger().handle(({ signal }) => ${passed})`,
    ),
    missing(inHandler('{ signal }', `all.map((signal) => ${bare})`)),
    missing(inHandler('ctx', `all.map((ctx) => ${bare})`)),
    missing(inHandler('{ event }', `signal(0); ${bare}`)),
    missing(inHandler('{ event, ...rest }', bare)),
    missing(inHandler('{ event }: Pick<Ctx, "event">', bare)),
    missing(inHandler('...args', bare)),
    missing(`function handler() { ${bare} } createTrigger({ handler })`),
  ],
});
