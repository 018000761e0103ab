import fc from 'fast-check';
import { expect, test } from 'vitest';
import { previewRename, saveRename } from '../../recipes/rename-note.trigger.ts';
import { createStage } from './stage.ts';

function setUp() {
  const stage = createStage([previewRename, saveRename]);
  const { runtime } = stage;
  const [saved, pending] = [new Map(), new Map()];
  runtime.mockCondition(saveRename, 'pending', pending);
  runtime.mockAction(previewRename, 'setPending', (rename) => pending.set(rename.noteId, rename));
  runtime.mockAction(saveRename, 'setSaved', ({ noteId, title }) => saved.set(noteId, title));
  runtime.mockAction(saveRename, 'clearPending', (noteId) => pending.delete(noteId));
  let changes = 0;
  return {
    ...stage,
    failures: stage.record(saveRename, 'showFailure'),
    shown: (id = 'note') => pending.get(id)?.title ?? saved.get(id) ?? 'original',
    rename: (title, noteId = 'note') =>
      stage.fire('note-renamed', { noteId, title, changeId: String(++changes) }),
  };
}

test('two failed renames roll back to the saved title, not to each other', async () => {
  const { rename, requests, shown, failures } = setUp();
  for (const title of ['one', 'two', 'three']) await rename(title);
  await requests[0].fail();
  expect(shown()).toBe('three');
  await requests[1].answer(409);
  expect(shown()).toBe('original');
  expect(requests.map(({ body }) => body)).toEqual(['one', 'three']);
  expect(failures).toMatchObject([{ title: 'three' }]);
});

test('a request that hangs is rolled back once, and holds up no other note', async () => {
  const { rename, advance, requests, shown, failures } = setUp();
  await rename('one');
  await rename('two', 'other');
  await requests[1].answer(200);
  await advance(10_000);
  expect([shown(), shown('other')]).toEqual(['original', 'two']);
  expect(failures).toHaveLength(1);
});

test("in any order, shows the newest title until all is answered, then the server's", async () => {
  const step = fc.constantFrom('A', 'B', 'accept', 'refuse', 'hang');
  const property = fc.asyncProperty(fc.array(step, { maxLength: 14 }), async (steps) => {
    const { rename, advance, requests, shown } = setUp();
    let [newest, onServer, ended] = ['original', 'original', 0];
    for (const step of [...steps, 'refuse', 'refuse']) {
      const request = requests[ended];
      if (step === 'A' || step === 'B') await rename((newest = step));
      else if (request) {
        ended++;
        if (step === 'accept') onServer = request.body;
        await (step === 'hang' ? advance(10_000) : request.answer(step === 'accept' ? 200 : 409));
      }
      expect(requests.length - ended).toBeLessThanOrEqual(1);
      expect(shown()).toBe(requests.length > ended ? newest : onServer);
    }
    expect(requests).toHaveLength(ended);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
