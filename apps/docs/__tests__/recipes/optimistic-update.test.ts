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

test('two refused renames roll back to the saved title, not to each other', async () => {
  const { rename, requests, shown, failures } = setUp();
  for (const title of ['one', 'two', 'three']) await rename(title);
  await requests[0].answer(409);
  expect(shown()).toBe('three');
  await requests[1].answer(409);
  expect(shown()).toBe('original');
  expect(requests.map(({ body }) => body)).toEqual(['one', 'three']);
  expect(failures).toMatchObject([{ title: 'three' }]);
});

test('a request that hangs is sent again with its key, and holds up no other note', async () => {
  const { rename, advance, requests, shown, failures } = setUp();
  await rename('one');
  await rename('two', 'other');
  await requests[1].answer(200);
  await advance(11_000);
  expect([shown(), shown('other')]).toEqual(['one', 'two']);
  expect(requests[2]).toMatchObject({ body: 'one', headers: requests[0].headers });
  expect(failures).toEqual([]);
});
