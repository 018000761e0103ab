<script setup lang="ts">
import { computed, onMounted, onUnmounted, shallowRef, useTemplateRef } from 'vue';
import { demos, legendTexts } from './demos.ts';
import { startRecording, type Row } from './recording.ts';
import RunTrack from './RunTrack.vue';
import './timeline.css';

const MIN_SPAN_MS = 4200;

const props = defineProps<{ name: keyof typeof demos }>();
const demo = demos[props.name];
const recording = shallowRef(startRecording(demo));
const timeline = computed(() => recording.value.timeline);
const span = computed(() => Math.max(MIN_SPAN_MS, timeline.value.now));

function clear(): void {
  recording.value.stop();
  recording.value = startRecording(demo);
}

function fire(): void {
  const { events, live } = timeline.value;
  // After a long pause, the gap would squeeze everything else out of sight.
  if (events.length > 0 && !live && recording.value.elapsed() > span.value) clear();
  recording.value.fire();
}

function playBurst(): void {
  clear();
  recording.value.playBurst();
}

function outcomeOf({ actions }: Row): string {
  return actions.length > 0 ? `showed ${actions.map(({ event }) => event).join(', ')}` : '';
}

const root = useTemplateRef('root');
// The page is served as HTML, whose buttons can do nothing until this component runs.
const ready = shallowRef(false);
let observer: IntersectionObserver | undefined;

onMounted(() => {
  ready.value = true;
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer?.disconnect();
      if (timeline.value.events.length === 0) playBurst();
    },
    { threshold: 0.4 },
  );
  observer.observe(root.value!);
});

onUnmounted(() => {
  observer?.disconnect();
  recording.value.stop();
});
</script>

<template>
  <section ref="root" class="demo" :aria-label="demo.title" :aria-busy="timeline.live">
    <fieldset class="demo-controls" :disabled="!ready">
      <button type="button" class="primary" @click="fire">Fire an event</button>
      <button type="button" @click="playBurst">Play a burst</button>
      <button type="button" @click="clear">Clear</button>
    </fieldset>

    <div :style="{ '--span': span }">
      <div class="demo-row">
        <div class="demo-label">Events</div>
        <div class="demo-plot" aria-hidden="true">
          <span
            v-for="{ event, at } in timeline.events"
            :key="event"
            class="demo-dot event"
            :style="{ '--from': at }"
            >{{ event }}</span
          >
        </div>
      </div>

      <div v-for="row in timeline.rows" :key="row.id" class="demo-row">
        <div class="demo-label">
          <b>{{ row.id }}</b>
          <output :aria-label="row.id" aria-live="off">{{ outcomeOf(row) }}</output>
        </div>
        <div class="demo-plot" :style="{ '--tracks': demo.tracks }" aria-hidden="true">
          <RunTrack
            v-for="run in row.runs"
            :key="run.event"
            :run
            :now="timeline.now"
            :style="{ '--track': (run.event - 1) % demo.tracks }"
          />
          <span
            v-for="{ event, at } in row.actions"
            :key="event"
            class="demo-dot"
            :style="{ '--from': at, '--track': (event - 1) % demo.tracks }"
            >{{ event }}</span
          >
        </div>
      </div>
    </div>

    <div class="demo-legend">
      <span v-for="status in demo.legend" :key="status">
        <i :class="status" />{{ legendTexts[status] }}
      </span>
      <span><i class="action" />action</span>
      <span>grid: 1 s</span>
    </div>
  </section>
</template>
