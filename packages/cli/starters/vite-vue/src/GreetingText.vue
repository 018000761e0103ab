<script setup lang="ts">
import { useAction } from '@triggery/vue';
import { ref } from 'vue';
import { greet } from './triggers/greet.trigger';

const text = ref('');
useAction(greet, 'showGreeting', (greeting) => (text.value = greeting));
</script>

<template>
  <p role="status">{{ text }}</p>
</template>
