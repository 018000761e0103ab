import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { fromStore } from '@triggery/redux/source';
import {
  allRead,
  countUnread,
  withNotice,
  type InboxItem,
  type Notice,
} from 'example-notifications/model.ts';
import { shallowRef } from 'vue';

const slice = createSlice({
  name: 'notifications',
  initialState: { quiet: false, inbox: [] as InboxItem[] },
  reducers: {
    toggleQuiet(state) {
      state.quiet = !state.quiet;
    },
    add(state, { payload }: PayloadAction<Notice>) {
      state.inbox = withNotice(state.inbox, payload);
    },
    markAllRead(state) {
      state.inbox = allRead(state.inbox);
    },
  },
});

export const { toggleQuiet, add, markAllRead } = slice.actions;
export const store = configureStore({ reducer: slice.reducer });

export const quietSource = fromStore(store, ({ quiet }) => quiet);
export const unreadSource = fromStore(store, ({ inbox }) => countUnread(inbox));

/** The store's state, for rendering. Triggers read the sources instead. */
export const state = shallowRef(store.getState());
store.subscribe(() => (state.value = store.getState()));
