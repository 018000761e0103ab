import { createAction, createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';

export interface User {
  id: number;
  name: string;
}

// Not exported, so that a trigger cannot name it.
interface Coupon {
  code: string;
  next?: Coupon;
}

export const userLoggedIn = createAction<User>('auth/loggedIn');
export const userLoggedOut = createAction('auth/loggedOut');
export const typed = createAction<string>('search/typed');
export const couponEntered = createAction<Coupon>('coupon/entered');
export const noted = createAction<unknown>('log/noted');
export const tagged = createAction('log/tagged', (tag: string) => ({ payload: 1, meta: { tag } }));
export const pinged = createAction<number>(['net', 'pinged'].join('/'));
export const RESET = 'app/reset';

export const wait = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

export function lookUp(query: string, { signal }: { signal: AbortSignal }) {
  return new Promise<string>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    setTimeout(resolve, 25, query.toUpperCase());
  });
}

const createAppThunk = createAsyncThunk.withTypes<{ rejectValue: string }>();

export const loadUser = createAppThunk('users/load', async (id: number): Promise<User> => {
  await wait(13);
  if (id % 2) throw new Error(`no user ${id}`);
  return { id, name: `user ${id}` };
});

export const cart = createSlice({
  name: 'cart',
  initialState: { items: [] as string[] },
  reducers: {
    added: (state, { payload }: PayloadAction<string>) => void state.items.push(payload),
    removed: (state, { payload }: PayloadAction<number>) => void state.items.splice(payload, 1),
    broke: () => {
      throw new Error('reducer failed');
    },
  },
});
export const { added, removed } = cart.actions;

export const shelves = createApi({
  baseQuery: async (shelf: string) => (
    await wait(9),
    shelf ? { data: shelf.length } : { error: 'none' }
  ),
  keepUnusedDataFor: 0,
  endpoints: (build) => ({ count: build.mutation<number, string>({ query: (shelf) => shelf }) }),
});

export const logger = (_name: string) => ({ debug: (..._parts: unknown[]) => {} });
