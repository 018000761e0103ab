<script setup lang="ts">
import { useAction } from '@triggery/vue';
import type { Notice } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import { ref } from 'vue';
import NoticeItem from './NoticeItem.vue';

const toasts = ref<Notice[]>([]);
useAction(announce, 'showToast', (toast) => toasts.value.push(toast));
useAction(announce, 'hideToast', (id) => {
  toasts.value = toasts.value.filter((toast) => toast.id !== id);
});
</script>

<template>
  <ul class="toasts" aria-live="polite">
    <NoticeItem v-for="toast in toasts" :key="toast.id" :notice="toast" />
  </ul>
</template>
