import { expect, it } from 'vitest';
import * as binding from '@triggery/solid';
import { sharedExports } from 'binding-suite';

it('exports its public names and no others', () => {
  const own = ['RuntimeContext', 'ScopeContext'];

  expect(Object.keys(binding).sort()).toEqual([...sharedExports, ...own].sort());
});
