<script setup lang="ts">
import { nextTick, onMounted, onUnmounted, ref, shallowRef, useTemplateRef } from 'vue';
import { compile } from './compile.ts';
import { createEditor, type Editor } from './editor.ts';
import { openFrame, type Frame } from './frame.ts';
import { hashFor, sourceIn } from './link.ts';
import type { Job, News } from './messages.ts';
import './playground.css';
import { presets } from './presets.ts';

const LINES_KEPT = 100;
const LONGEST_LINE = 20_000;
const EVENTS_SHOWN = 30;

const editorBox = useTemplateRef('editorBox');
const stage = useTemplateRef('stage');
const log = useTemplateRef('log');
const preset = ref('');
const eventNames = ref<string[]>([]);
const lines = ref<{ kind: string; text: string }[]>([]);
const frames = shallowRef<Partial<Record<Job, Frame>>>({});
let editor: Editor;

async function print(kind: string, text: string): Promise<void> {
  lines.value = [...lines.value, { kind, text: text.slice(0, LONGEST_LINE) }].slice(-LINES_KEPT);
  await nextTick();
  const newest = log.value?.lastElementChild as HTMLElement | null;
  log.value?.scrollTo({ top: newest?.offsetTop ?? 0 });
}

function attempt(task: () => void): void {
  try {
    task();
  } catch (error) {
    void print('error', (error as Error).message);
  }
}

function end(job: Job): void {
  frames.value[job]?.close();
  frames.value = { ...frames.value, [job]: undefined };
  if (job === 'play') eventNames.value = [];
}

function stop(): void {
  end('play');
  end('find-races');
}

// The frame runs anybody's code, so nothing that it sends is taken for more than text.
function hear(job: Job, news: News): void {
  if (news.type === 'events')
    eventNames.value = Array.from(news.names, String).slice(0, EVENTS_SHOWN);
  if (!('text' in news)) return;
  void print(['error', 'race', 'no-race'].includes(news.type) ? news.type : 'log', `${news.text}`);
  if (job === 'find-races') end(job);
}

function start(job: Job): void {
  end(job);
  lines.value = [];
  attempt(() => {
    const frame = openFrame(stage.value!, job, compile(editor.read()), (news) => hear(job, news));
    frames.value = { ...frames.value, [job]: frame };
  });
}

function pick(name: string): void {
  preset.value = name;
  editor.write(presets[name]!);
  stop();
  start('play');
}

function copyLink(): void {
  attempt(() => {
    history.replaceState(history.state, '', hashFor(editor.read()));
    Promise.resolve(navigator.clipboard)
      .then((clipboard) => clipboard.writeText(location.href))
      .then(
        () => print('note', 'The link is in the clipboard.'),
        () => print('note', 'The link is in the address bar.'),
      );
  });
}

function openLink(): void {
  attempt(() => {
    const source = sourceIn(location.hash);
    if (source === undefined) return;
    stop();
    preset.value = '';
    lines.value = [];
    editor.write(source);
    void print('note', 'This code came with the link. Read it, and then press Run.');
  });
}

onMounted(() => {
  editor = createEditor(editorBox.value!, () => start('play'));
  openLink();
  if (!lines.value.length) pick(Object.keys(presets)[0]!);
  addEventListener('hashchange', openLink);
});

onUnmounted(() => {
  removeEventListener('hashchange', openLink);
  stop();
  editor.destroy();
});
</script>

<template>
  <section class="playground vp-raw" aria-label="Playground">
    <div class="playground-bar">
      <select
        aria-label="Preset"
        :value="preset"
        @change="pick(($event.target as HTMLSelectElement).value)"
      >
        <option value="" disabled>Presets</option>
        <option v-for="(_, name) in presets" :key="name">{{ name }}</option>
      </select>
      <button class="primary" title="Ctrl+Enter" @click="start('play')">Run</button>
      <button @click="start('find-races')">
        {{ frames['find-races'] ? 'Searching…' : 'Find races' }}
      </button>
      <button :disabled="!frames.play && !frames['find-races']" @click="stop">Stop</button>
      <button @click="copyLink">Copy link</button>
    </div>
    <div ref="editorBox" class="playground-editor" />
    <div ref="log" class="playground-log" role="log" aria-label="Output" tabindex="0">
      <pre v-for="({ kind, text }, index) in lines" :key="index" :class="kind">{{ text }}</pre>
    </div>
    <div class="playground-bar playground-events" role="group" aria-label="Events">
      <span>{{ eventNames.length ? 'Fire' : 'Run the code to get a button for each event.' }}</span>
      <button
        v-for="eventName in eventNames"
        :key="eventName"
        class="event"
        @click="frames.play?.send({ type: 'fire', eventName })"
      >
        {{ eventName }}
      </button>
    </div>
    <div v-show="frames.play" ref="stage" class="playground-stage" />
  </section>
</template>
