import { describe, expect, test } from 'vitest';
import { typeahead } from '../../recipes/typeahead.trigger.ts';
import { createStage } from './stage.ts';

describe.each([false, true])('answers outlive an abort: %s', (ignoreAborts) => {
  async function searchFor(query) {
    const stage = createStage([typeahead], { ignoreAborts });
    const shown = stage.record(typeahead, 'suggest');
    const failures = stage.record(typeahead, 'showFailure');
    await stage.fire('query-changed', query);
    await stage.advance(200);
    return { ...stage, shown, failures };
  }

  test('asks once per pause, with the query escaped', async () => {
    const { fire, advance, requests, shown } = await searchFor('a');
    await fire('query-changed', 'a&');
    await advance(199);
    await fire('query-changed', 'a&b');
    await advance(200);
    expect(requests.map(({ url }) => url)).toEqual(['/suggest?q=a', '/suggest?q=a%26b']);

    await requests[1].answer(200, ['new']);
    await requests[0].answer(200, ['old']);
    expect(shown).toEqual([['new']]);
  });

  test('does not show an old answer during the next pause', async () => {
    const { fire, requests, shown } = await searchFor('a');
    await fire('query-changed', 'ab');
    await requests[0].answer(200, ['old']);
    expect(requests[0].signal.aborted).toBe(true);
    expect(shown).toEqual([]);
  });

  test.each([['dismissed'], ['query-changed', ' ']])('%s clears for good', async (...event) => {
    const { fire, requests, shown, pending } = await searchFor('a');
    await fire(...event);
    await requests[0].answer(200, ['late']);
    expect(shown).toEqual([[]]);
    expect(pending()).toBe(0);
  });

  test("shows and reports only the newest request's failure, and recovers", async () => {
    const { fire, advance, requests, shown, failures, errors } = await searchFor('a');
    await fire('query-changed', 'ab');
    await requests[0].fail();
    await advance(200);
    await requests[1].answer(500);
    expect(failures).toHaveLength(1);
    expect(errors).toEqual([new Error('HTTP 500')]);

    await fire('query-changed', 'abc');
    await advance(200);
    await requests[2].answer(200, ['abc']);
    expect(shown).toEqual([['abc']]);
  });
});
