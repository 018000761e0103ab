<script setup lang="ts">
import { useCondition, useEvent, useSourceEvent } from '@triggery/vue';
import { samples } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import InboxCard from './InboxCard.vue';
import { quietSource, state, store, toggleQuiet } from './store.ts';
import ToastList from './ToastList.vue';

const receive = useEvent(announce, 'received');
useCondition(announce, 'quiet', quietSource.get);
useSourceEvent(announce, 'quiet-changed', quietSource);
</script>

<template>
  <main>
    <header>
      <h1>Notifications</h1>
      <p>Shared triggers, with Vue and Redux</p>
    </header>
    <section class="card">
      <div class="row">
        <h2>Send yourself one</h2>
        <label class="row">
          <input type="checkbox" :checked="state.quiet" @change="store.dispatch(toggleQuiet())" />
          Do not disturb
        </label>
      </div>
      <div class="row">
        <button v-for="{ label, message } in samples" :key="label" @click="receive(message)">
          {{ label }}
        </button>
      </div>
    </section>
    <InboxCard />
    <ToastList />
  </main>
</template>
