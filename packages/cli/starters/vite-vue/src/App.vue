<script setup lang="ts">
// Each component knows the trigger, and nothing of the others.
import CityList from './CityList.vue';
import SearchBox from './SearchBox.vue';
import SearchStatus from './SearchStatus.vue';
</script>

<template>
  <main>
    <h1>Triggery</h1>
    <p>Short queries are answered slowest, yet an old answer never replaces a newer one.</p>
    <SearchBox />
    <SearchStatus />
    <CityList />
  </main>
</template>
