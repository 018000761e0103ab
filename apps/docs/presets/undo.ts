import { createTrigger } from '@triggery/core';
import { cleanUp, race } from '@triggery/core/flow';
import type { World } from '@triggery/testing';

const remove = createTrigger<{
  events: { deleted: string; undone: void };
  actions: { offerUndo: boolean; erase: string };
}>()({
  id: 'delete-with-undo',
  events: ['deleted'],
  concurrency: 'queue',
  // Open the run in the panel to see what each of its tasks waits for.
  async handler(ctx) {
    ctx.actions.offerUndo?.(true);
    cleanUp(ctx, (task) => task.actions.offerUndo?.(false));
    const { name } = await race(ctx, {
      undone: (task) => task.waitFor('undone'),
      expired: (task) => task.sleep(5000),
    });
    if (name === 'expired') ctx.actions.erase?.(ctx.event.payload);
  },
});

export const payloads = {
  deleted: ['notes.txt', 'photo.png'],
  undone: [undefined],
};

export default async function (world: World): Promise<void> {
  const { runtime } = world;
  let isOffered = false;
  runtime.mockAction(
    remove,
    'offerUndo',
    (offered) => void (isOffered = offered),
  );
  runtime.mockAction(remove, 'erase', (file) =>
    console.log('Erased', file),
  );

  const click = (file: string) => () => runtime.fire('deleted', file);
  world.actor('user', payloads.deleted.map(click));
  world.actor('second thoughts', [() => runtime.fire('undone')]);
  await world.run();
  if (isOffered) throw new Error('the offer to undo stays for ever');
}
