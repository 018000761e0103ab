import { invalid, testRule } from '../rule-tester.ts';

testRule('exhaustive-required', {
  valid: [
    'createTrigger({ required: [] })',
    "createTrigger<S>()({ 'required': names })",
    'createTrigger({ ...shared })',
    'const shared = { required: [] }; createTrigger({ ...shared })',
    'createTrigger(config)',
    "createTrigger<S>().id('a').handle(run)",
  ],
  invalid: [
    "createTrigger(«{ id: 'a' }»)",
    "createTrigger<S>()(«{ id: 'a' }», runtime)",
    "const shared = { scope: 'row' }; createTrigger(«{ ...shared }»)",
  ].map((code) => invalid(code, [{ messageId: 'missing' }])),
});
