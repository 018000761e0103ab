<script setup lang="ts">
import type { Notice } from 'example-notifications/model.ts';

defineProps<{ notice: Notice; unread?: boolean }>();
</script>

<template>
  <li class="notice" :class="{ unread }" :data-kind="notice.kind">
    <strong>{{ notice.title }}</strong>
    <p>{{ notice.detail }}</p>
  </li>
</template>
