import { core, inHandler, invalid, testRule } from '../rule-tester.ts';

const error = { messageId: 'assertion', data: { name: 'user' } };
const fixed = (code: string) =>
  invalid(code, [error], { output: code.replace('!»', '').replace('«', '') });
const unfixed = (code: string) => invalid(code, [error], { output: null });

const use = 'greet(«conditions.user!»)';
const schema = (type: string) => `{ conditions: { user: ${type} } }`;
const curried = (type: string, body = use, required = "'user'") =>
  `${core}createTrigger<${type}>()({ required: [${required}], handler({ conditions }) { ${body} } });`;
const optional = (body: string) => curried(schema('string'), body, '');

testRule('no-non-null-assertion-in-handler', {
  valid: [
    'conditions.user!',
    inHandler('{ conditions }', 'conditions.user?.name; conditions.user.name!; conditions!'),
    inHandler('{ event }', 'event.payload!; event.conditions.user!'),
    inHandler('{ conditions }', 'rows.map((conditions) => conditions.user!)'),
    inHandler('{ event: conditions }', 'conditions.payload!'),
    inHandler('{ [part]: conditions }', 'conditions.user!'),
    `const conditions = load(); ${inHandler('', 'conditions.user!')}`,
  ],
  invalid: [
    fixed(inHandler('{ conditions }', 'const user = «conditions.user!»')),
    fixed(inHandler('ctx', "later(() => «ctx.conditions['user']!».name)")),
    fixed(inHandler('{ conditions: given }', '«given.user!».name')),
    fixed(inHandler('ctx', `const { conditions } = ctx; ${use}`)),
    fixed(inHandler('', use)),
    fixed(`createTrigger<Schema>({ handler({ conditions }) { ${use} } })`),
    fixed(core + inHandler('{ conditions }', '«conditions.user!».name')),
    ...['string', '{ name: string }', "'a' | 'b'", 'Map<string, null>'].map((type) =>
      fixed(curried(schema(type))),
    ),
    fixed(`interface User {} type Me = User; interface S ${schema('Me')} ${curried('S')}`),
    fixed(
      `${core}createTrigger<${schema('string')}>().require('user').handle(({ conditions }) => ${use})`,
    ),
    ...[
      `if (!conditions.user || off) return; ${use}`,
      `if (conditions.user == null) { log(); throw new Error() } ${use}`,
      `if (on && conditions.user != undefined) ${use}`,
      `conditions.user && ${use}`,
      `!conditions.user ? skip() : ${use}`,
      'if («conditions.user!») greet()',
      'log(typeof «conditions.user!»)',
    ].map((body) => fixed(optional(body))),
    invalid(inHandler('{ conditions }', '«conditions.user!»as Admin'), [error], {
      output: inHandler('{ conditions }', 'conditions.user as Admin'),
    }),

    unfixed(curried(schema('string')).replace('>()(', '>(')),
    ...['string | null', 'undefined', 'unknown', 'Maybe<string>', 'api.User'].map((type) =>
      unfixed(curried(schema(type))),
    ),
    unfixed(curried('{ conditions: { user?: string } }')),
    unfixed(curried('Imported')),
    unfixed(`import type { User } from './user'; ${curried(schema('User'))}`),
    unfixed(`type A = B; type B = A; ${curried(schema('A'))}`),
    unfixed(`type A = string | A; ${curried(schema('A'))}`),
    unfixed(curried(schema('string'), 'greet(«(conditions as Loose).user!»)')),
    unfixed(curried(schema('string'), 'const all: Loose = conditions; greet(«all.user!»)')),
    ...[
      use,
      `if (conditions.user) later(() => ${use})`,
      `if (conditions.user !== null) ${use}`,
      `if (conditions.user) return; ${use}`,
      `if (!conditions.user) log(); ${use}`,
      `conditions.user ?? ${use}`,
      'log(-«conditions.user!»)',
    ].map((body) => unfixed(optional(body))),
    unfixed(core + inHandler('{ conditions }', 'Object.keys(«conditions.user!»)')),
    unfixed(core + inHandler('{ conditions }', '«conditions.user!».toString()')),
    unfixed(`${core}const t: Trigger<S> = ${inHandler('{ conditions }', '«conditions.user!».id')}`),
    unfixed(`function handler({ conditions }: Ctx) { ${use} } createTrigger({ handler })`),
    unfixed(`const handler: Fn = ({ conditions }) => ${use}; createTrigger({ handler })`),
    unfixed(`useInlineTrigger<S>({ on: 'e', do: ({ conditions }) => ${use} })`),
  ],
});
