import { inHandler, invalid, testRule } from '../rule-tester.ts';

function unchained(parameter: string, body: string, fixed: string | null, name = 'show') {
  return invalid(inHandler(parameter, body), [{ messageId: 'optional', data: { name } }], {
    output: fixed && inHandler(parameter, fixed),
  });
}
const own = '{ actions }';

testRule('actions-optional-chaining', {
  valid: [
    'actions.show()',
    ...[
      'actions.show?.(1); actions.debounce(1).show?.(); actions.throttle(1); actions.defer(1)',
      'const { debounce } = actions; debounce(1).show?.()',
      'if (actions.show) actions.show()',
      'actions.show && actions.defer(1).show()',
      'if (!actions.show) return; rows.forEach((row) => actions.show!(row))',
      "if (typeof actions.show === 'function') actions.show()",
      'if (undefined !== actions.show) actions.show()',
      "if ('show' in actions) actions.show()",
      'switch (kind) { case 1: if (!actions.show) break; actions.show() }',
      'while (more() && actions.show) actions.show()',
      'if (kind in actions) actions[kind]()',
      'const { show } = actions; if (show) show()',
      'const { show = noop } = actions; show()',
      "actions.hasOwnProperty('show'); actions.show?.call(null); make().show()",
      'stores.forEach(({ actions }) => actions.reset())',
    ].map((body) => inHandler(own, body)),
    inHandler('{ event }', 'event.payload.actions.undo()'),
    `import { actions } from './slice'; ${inHandler('', 'actions.reset()')}`,
  ],
  invalid: [
    unchained(own, '«actions.show(1)»', 'actions.show?.(1)'),
    unchained(own, "await «actions['show']()»", "await actions['show']?.()"),
    unchained(own, '«actions[kind]()»', 'actions[kind]?.()', '[kind]'),
    unchained(own, '«actions.show!()»', 'actions.show?.()'),
    unchained(own, '«(actions.show) /* now */ <T>()»', '(actions.show) /* now */ ?.<T>()'),
    unchained(own, '«actions?.show()»', 'actions?.show?.()'),
    unchained(own, '«actions.debounce(1).show()»', 'actions.debounce(1).show?.()'),
    unchained(
      own,
      'const late = actions.defer(1); «late.show()»',
      'const late = actions.defer(1); late.show?.()',
    ),
    unchained(own, 'if (actions.hide) «actions.show()»', 'if (actions.hide) actions.show?.()'),
    unchained(own, 'if (!actions.show) «actions.show()»', 'if (!actions.show) actions.show?.()'),
    unchained('this: void, ctx', '«ctx.actions.show()»', 'ctx.actions.show?.()'),
    unchained('{ actions: act }', 'return «act.show()»', 'return act.show?.()'),
    unchained('{ actions: { show } }', '«show()»', 'show?.()'),
    unchained(own, '«(actions.show as () => number)()»', null),
    unchained(own, '«actions.show()».done = true', null),
  ],
});
