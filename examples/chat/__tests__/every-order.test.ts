// The promise of each trigger, under every order of clicks, timers and answers.
import { openScope } from '@triggery/core';
import { explore, mockAction, mockCondition } from '@triggery/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { autosaveDraft } from '../src/triggers/autosave-draft.trigger.ts';
import { clearChannel } from '../src/triggers/clear-channel.trigger.ts';
import { echoReply } from '../src/triggers/echo-reply.trigger.ts';
import { fileMessage } from '../src/triggers/file-message.trigger.ts';
import { incidentDrill } from '../src/triggers/incident-drill.trigger.ts';
import { notify } from '../src/triggers/notify.trigger.ts';
import { searchRunbooks } from '../src/triggers/search-runbooks.trigger.ts';
import { sendMessage } from '../src/triggers/send-message.trigger.ts';
import { shareRunbook } from '../src/triggers/share-runbook.trigger.ts';

afterEach(() => void vi.unstubAllGlobals());

async function expectEveryOrder(triggers, scenario) {
  expect(await explore({ triggers }, scenario)).toMatchObject({ complete: true });
}

const draft = (text, channel = 'general') => ({ channel, text });

/** Has `fileMessage` keep the messages, in a list that grows. */
function keepMessages({ runtime }, openChannels = () => ['general']) {
  const messages = [];
  runtime.mockCondition(fileMessage, 'openChannels', openChannels);
  runtime.mockAction(fileMessage, 'appendMessage', (message) => messages.push(message));
  return messages;
}

test('sent text never comes back as a draft, and closing a pane loses no draft', () =>
  expectEveryOrder([autosaveDraft, sendMessage], async (world) => {
    const saved = {};
    const pane = openScope(world.runtime, 'pane', 'left');
    mockAction(pane, autosaveDraft, 'saveDraft', ({ channel, text }) => (saved[channel] = text));
    world.actor('user', [
      () => pane.fire('draft-edited', draft('hi')),
      () => pane.fire('draft-edited', draft('later', 'random')),
      () => pane.fire('draft-submitted', draft('hi')),
      () => pane.dispose(),
    ]);
    await world.run();
    expect(saved).toEqual({ general: '', random: 'later' });
  }));

test("Echo Bot answers each message once, in its channel's order", () =>
  expectEveryOrder([sendMessage, echoReply, fileMessage], async (world) => {
    const messages = keepMessages(world);
    const send = (text, channel?) => () =>
      world.runtime.fire('draft-submitted', draft(text, channel));
    world.actor('user', [send('one'), send('two')]);
    world.actor('other pane', [send('three', 'random')]);
    await world.run();
    const echoes = messages.filter(({ author }) => author === 'Echo Bot');
    expect(echoes).toHaveLength(3);
    expect(echoes.filter(({ channel }) => channel === 'general')).toMatchObject([
      { text: 'You said “one”' },
      { text: 'You said “two”' },
    ]);
  }));

test('a search ends on the answer for its last query, and shows nothing once closed', () =>
  expectEveryOrder([searchRunbooks], async (world) => {
    let [isOpen, shown] = [true, undefined];
    const find = (url) => Response.json([url.split('=')[1]]);
    vi.stubGlobal('fetch', world.remote('GET', find, { mayFail: true }));
    function show(answer) {
      expect(isOpen).toBe(true);
      shown = answer;
    }
    world.runtime.mockAction(searchRunbooks, 'showResults', ([answer]) => show(answer));
    world.runtime.mockAction(searchRunbooks, 'showFailure', () => show('failed'));
    function type(query) {
      isOpen = !!query;
      world.runtime.fire(query ? 'query-changed' : 'search-closed', query);
    }
    world.actor(
      'user',
      ['r', '', 'ro'].map((query) => () => type(query)),
    );
    await world.run();
    expect(['ro', 'failed']).toContain(shown);
  }));

test('a picked runbook is posted to the channel that its pane shows', () =>
  expectEveryOrder([shareRunbook, fileMessage], async (world) => {
    const messages = keepMessages(world);
    const expected = [];
    for (const side of ['left', 'right']) {
      let channel = side;
      const pane = openScope(world.runtime, 'pane', side);
      mockCondition(pane, shareRunbook, 'channel', () => channel);
      function pick() {
        expected.push({ channel, text: `${side}: summary` });
        pane.fire('runbook-picked', { title: side, summary: 'summary' });
      }
      world.actor(`${side} picker`, [pick]);
      world.actor(`${side} switcher`, [() => (channel = 'alerts')]);
    }
    await world.run();
    expect(messages).toMatchObject(expected);
  }));

test('a channel is cleared only after its own question, and one is asked at a time', () =>
  expectEveryOrder([clearChannel], async (world) => {
    const questions = [];
    const dialog = world.remote('dialog', ({ title }) => title === 'Clear #general?');
    world.runtime.mockAction(clearChannel, 'confirm', (question) => {
      expect(questions.push(question)).toBe(1);
      return dialog(question).finally(() => questions.pop());
    });
    world.runtime.mockAction(clearChannel, 'removeMessages', (channel) => {
      expect(channel).toBe('general');
    });
    for (const channel of ['general', 'random']) {
      world.actor(channel, [() => world.runtime.fire('clear-requested', channel)]);
    }
    await world.run();
  }));

test('drills never interleave, and every toast of theirs goes away', () =>
  expectEveryOrder([incidentDrill, notify, fileMessage], async (world) => {
    const { runtime } = world;
    const messages = keepMessages(world);
    const toasts = new Set();
    runtime.mockCondition(notify, 'settings', { sound: true, doNotDisturb: false });
    runtime.mockCondition(notify, 'openChannels', ['general']);
    runtime.mockAction(notify, 'showToast', ({ id }) => toasts.add(id));
    runtime.mockAction(notify, 'hideToast', (id) => expect(toasts.delete(id)).toBe(true));
    world.actor(
      'user',
      Array(2).fill(() => runtime.fire('drill-requested')),
    );
    await world.run();
    const channels = messages.map(({ channel }) => channel).join(' ');
    expect(channels).toMatch(/^(alerts deploys builds alerts ?){1,2}$/);
    expect(toasts.size).toBe(0);
  }));
