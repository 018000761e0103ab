import { inHandler, invalid, testRule } from '../rule-tester.ts';

const raw = (code: string, timer = 'setTimeout') =>
  invalid(code, [{ messageId: 'rawTimer', data: { timer } }]);

testRule('no-raw-timers', {
  valid: [
    `setTimeout(run); ${inHandler('{ sleep }', 'await sleep(1)')}`,
    inHandler('', 'clock.setTimeout(run); request.setTimeout(1); clearTimeout(id)'),
    `import { setTimeout } from 'node:timers/promises'; ${inHandler('', 'await setTimeout(1)')}`,
    "useAction(t, 'show', () => setTimeout(hide))",
  ],
  invalid: [
    raw(inHandler('', '«setTimeout(run, 1)»')),
    raw(inHandler('', '«window.setInterval(run, 1)»'), 'setInterval'),
    raw(inHandler('', 'await new Promise((done) => «globalThis.setTimeout(done)»)')),
    raw('const run = (() => «setTimeout(a)») satisfies Fn; createTrigger().handle(run)'),
    raw("useInlineTrigger({ on: 'e', do: () => «setTimeout(a)» })"),
    raw(inHandler('', inHandler('', '«setTimeout(run)»'))),
  ],
});
