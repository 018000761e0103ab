<script setup lang="ts">
import { useAction } from '@triggery/vue';
import { ref } from 'vue';
import { search } from './triggers/search.trigger';

const status = ref('');
useAction(search, 'showStatus', (text) => (status.value = text));
</script>

<template>
  <p role="status">{{ status }}</p>
</template>
