import { inHandler, invalid, testRule } from '../rule-tester.ts';

const raw = (code: string, timer = 'setTimeout') =>
  invalid(code, [{ messageId: 'rawTimer', data: { timer } }]);

testRule('no-raw-timers', {
  valid: [
    `setTimeout(run); ${inHandler('{ sleep }', 'await sleep(1)')}`,
    inHandler('', 'clock.setTimeout(run); request.setTimeout(1); clearTimeout(id)'),
    `import { setTimeout } from 'node:timers/promises'; ${inHandler('', 'await setTimeout(1)')}`,
    "useAction(t, 'show', () => setTimeout(hide))",
    inHandler('{ onAbort }', 'const id = setTimeout(run); onAbort(() => clearTimeout(id))'),
    inHandler('', 'let id; try { id = setInterval(run); await a } finally { clearInterval(id) }'),
    inHandler('', 'window.clearTimeout(ref.current!); ref.current = window.setTimeout(run)'),
    inHandler('', 'const id = slow ? setTimeout(run) : undefined; await a; clearTimeout(id)'),
  ],
  invalid: [
    raw(inHandler('', 'const a = «setTimeout(run)», b = setTimeout(run); clearTimeout(b)')),
    raw(inHandler('', 'const id = «setTimeout(run)»; others.forEach((id) => clearTimeout(id))')),
    raw(inHandler('', 'ids.a = «setTimeout(run)»; clearTimeout(ids.b)')),
    raw(`let id; clearTimeout(id); ${inHandler('', 'id = «setTimeout(run)»')}`),
    raw(inHandler('', '«setTimeout(run, 1)»')),
    raw(inHandler('', '«window.setInterval(run, 1)»'), 'setInterval'),
    raw(inHandler('', 'await new Promise((done) => «globalThis.setTimeout(done)»)')),
    raw('const run = (() => «setTimeout(a)») satisfies Fn; createTrigger().handle(run)'),
    raw("useInlineTrigger({ on: 'e', do: () => «setTimeout(a)» })"),
    raw(inHandler('', inHandler('', '«setTimeout(run)»'))),
  ],
});
