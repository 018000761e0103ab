import { fromStore } from '@triggery/zustand/source';
import { allRead, withNotice, type InboxItem, type Notice } from 'example-notifications/model.ts';
import { create } from 'zustand';

interface State {
  quiet: boolean;
  inbox: InboxItem[];
  setQuiet(quiet: boolean): void;
  add(notice: Notice): void;
  markAllRead(): void;
}

export const useStore = create<State>((set) => ({
  quiet: false,
  inbox: [],
  setQuiet: (quiet) => set({ quiet }),
  add: (notice) => set(({ inbox }) => ({ inbox: withNotice(inbox, notice) })),
  markAllRead: () => set(({ inbox }) => ({ inbox: allRead(inbox) })),
}));

export const quietSource = fromStore(useStore, (state) => state.quiet);
