import { explore } from '@triggery/testing';
import { describe, expect, test } from 'vitest';
import { races } from '../src/races/all.ts';
import { triesToFail } from '../src/races/fast-check-world.ts';

describe.each(Object.entries(races))('%s', (_name, race) => {
  const faulty = (world) => race(world, false);

  test('is found, and its replay tells the same story', async () => {
    const { message } = await explore({}, faulty).catch((error) => error);
    expect(message).toMatch(/^\[triggery\] Order \d+ of the search fails: /);

    const [, replay] = /replay: '([\d.]+)'/.exec(message);
    await expect(explore({ replay }, faulty)).rejects.toThrow(
      message.replace(/Order \d+ of the search/, 'The replayed order'),
    );
  });

  test('is gone from every order of its mended twin', async () => {
    expect(await explore({}, (world) => race(world, true))).toMatchObject({ complete: true });
  });

  test("is not blamed on the twin by fast-check's world", async () => {
    expect(await triesToFail(race, true, 'modelled', 1, 30)).toBe(Infinity);
  });
});
