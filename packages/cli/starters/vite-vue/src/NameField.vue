<script setup lang="ts">
import { useCondition } from '@triggery/vue';
import { ref } from 'vue';
import { greet } from './triggers/greet.trigger';

const name = ref('world');
useCondition(greet, 'name', () => name.value);
</script>

<template>
  <label>Name <input v-model="name" /></label>
</template>
