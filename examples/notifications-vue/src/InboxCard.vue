<script setup lang="ts">
import { useAction, useCondition } from '@triggery/vue';
import { countUnread } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import { fileNotice } from 'example-notifications/triggers/file-notice.trigger.ts';
import { computed } from 'vue';
import NoticeItem from './NoticeItem.vue';
import { add, markAllRead, state, store, unreadSource } from './store.ts';

const unread = computed(() => countUnread(state.value.inbox));
useAction(fileNotice, 'addToInbox', (notice) => store.dispatch(add(notice)));
useCondition(announce, 'unread', unreadSource.get);
</script>

<template>
  <section class="card">
    <div class="row">
      <h2>Inbox</h2>
      <span class="count">{{ unread }} unread</span>
      <button :disabled="!unread" @click="store.dispatch(markAllRead())">Mark all read</button>
    </div>
    <ul v-if="state.inbox.length">
      <NoticeItem v-for="item in state.inbox" :key="item.id" :notice="item" :unread="item.unread" />
    </ul>
    <p v-else class="empty">Nothing here yet.</p>
  </section>
</template>
