import { configureStore, createListenerMiddleware, type Middleware } from '@reduxjs/toolkit';
import { cart, shelves } from './actions.ts';

export const makeStore = (...middleware: Middleware[]) =>
  configureStore({
    reducer: { cart: cart.reducer, api: shelves.reducer },
    middleware: (defaults) =>
      defaults({ serializableCheck: false, immutableCheck: false }).concat(
        shelves.middleware,
        middleware,
      ),
  });

export type RootState = ReturnType<ReturnType<typeof makeStore>['getState']>;
export type AppDispatch = ReturnType<typeof makeStore>['dispatch'];

export const listeners = createListenerMiddleware();
export const startAppListening = listeners.startListening.withTypes<RootState, AppDispatch>();
