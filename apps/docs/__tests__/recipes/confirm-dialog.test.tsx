// @vitest-environment happy-dom
import { TriggerRuntimeProvider } from '@triggery/react';
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { confirmDelete } from '../../recipes/confirm-delete.trigger.ts';
import { DeleteDialog } from '../../recipes/DeleteDialog.tsx';
import { createStage } from './stage.ts';

async function askAbout(file) {
  const { runtime, advance, record } = createStage([confirmDelete]);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  runtime.mockCondition(confirmDelete, 'files', ['a.txt', 'b.txt']);
  const page = document.createElement('div');
  const root = createRoot(page);
  onTestFinished(() => act(() => root.unmount()));
  // Nothing renders between the steps of one tick.
  const inOneTick = (...steps) =>
    act(async () => {
      for (const step of steps) step();
      await advance(0);
    });
  const fire = (name, payload?) => () => runtime.fire(name, payload);

  await inOneTick(() =>
    root.render(
      <TriggerRuntimeProvider runtime={runtime}>
        <DeleteDialog />
      </TriggerRuntimeProvider>,
    ),
  );
  await inOneTick(fire('delete-clicked', file));
  return {
    runtime,
    inOneTick,
    fire,
    deleted: record(confirmDelete, 'deleteFile'),
    question: () => page.querySelector('p')?.textContent,
    agree: () => page.querySelector('button').click(),
    decline: () => page.querySelectorAll('button')[1].click(),
  };
}

test('a double click deletes once', async () => {
  const { inOneTick, agree, question, deleted } = await askAbout('a.txt');
  expect(question()).toBe('Delete a.txt?');
  await inOneTick(agree, agree);
  expect(deleted).toEqual(['a.txt']);
  expect(question()).toBeUndefined();
});

test('declining closes the dialog and deletes nothing', async () => {
  const { inOneTick, decline, question, deleted } = await askAbout('a.txt');
  await inOneTick(decline);
  expect([question(), deleted]).toEqual([undefined, []]);
});

test('an answer to a replaced question is not taken for the new one', async () => {
  const { inOneTick, fire, agree, question, deleted } = await askAbout('a.txt');
  await inOneTick(fire('delete-clicked', 'b.txt'), agree);
  expect([question(), deleted]).toEqual(['Delete b.txt?', []]);
  await inOneTick(agree);
  expect(deleted).toEqual(['b.txt']);
});

test('navigating withdraws the question', async () => {
  const { inOneTick, fire, agree, question, deleted } = await askAbout('a.txt');
  await inOneTick(fire('navigated'), agree);
  expect([question(), deleted]).toEqual([undefined, []]);
});

test('a file that has gone meanwhile is not deleted', async () => {
  const { runtime, inOneTick, agree, question, deleted } = await askAbout('a.txt');
  const files = ['a.txt'];
  runtime.mockCondition(confirmDelete, 'files', () => [...files]);
  await inOneTick(() => runtime.fire('delete-clicked', 'a.txt'));
  files.pop();
  await inOneTick(agree);
  expect([question(), deleted]).toEqual([undefined, []]);
});
