<script setup lang="ts">
// Each component knows the trigger, and nothing of the others.
import GreetButton from './GreetButton.vue';
import GreetingText from './GreetingText.vue';
import NameField from './NameField.vue';
</script>

<template>
  <main>
    <h1>Triggery</h1>
    <NameField />
    <GreetButton />
    <GreetingText />
  </main>
</template>
