<script setup lang="ts">
import { useEvent } from '@triggery/vue';
import { greet } from './triggers/greet.trigger';

const clicked = useEvent(greet, 'greet-clicked');
</script>

<template>
  <button @click="clicked()">Greet</button>
</template>
