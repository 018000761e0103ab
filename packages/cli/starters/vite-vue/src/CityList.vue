<script setup lang="ts">
import { useAction } from '@triggery/vue';
import { ref } from 'vue';
import { search } from './triggers/search.trigger';

const cities = ref<string[]>([]);
useAction(search, 'showCities', (found) => (cities.value = found));
</script>

<template>
  <ul>
    <li v-for="city in cities" :key="city">{{ city }}</li>
  </ul>
</template>
