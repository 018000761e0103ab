<script setup lang="ts">
import type { Run } from './recording.ts';

defineProps<{ run: Run; now: number }>();
</script>

<template>
  <div class="demo-run" :title="`Event ${run.event}: ${run.reason ?? run.status}`">
    <i
      class="waiting"
      :style="{ '--from': run.firedAt, '--to': run.startedAt ?? run.endedAt ?? now }"
    />
    <i
      v-if="run.startedAt !== undefined"
      :class="run.status"
      :style="{ '--from': run.startedAt, '--to': run.endedAt ?? now }"
    />
    <i v-if="run.status === 'skipped'" class="skipped" :style="{ '--from': run.endedAt }" />
  </div>
</template>
