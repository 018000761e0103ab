<script setup lang="ts">
import { useEvent } from '@triggery/vue';
import { search } from './triggers/search.trigger';

const queryChanged = useEvent(search, 'query-changed');

function onInput(event: Event) {
  queryChanged((event.target as HTMLInputElement).value);
}
</script>

<template>
  <label>Find a city <input type="search" placeholder="Lisbon" @input="onInput" /></label>
</template>
