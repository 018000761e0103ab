import { createAction } from '@reduxjs/toolkit';

export const SEARCH = { TYPED: 'search/typed', CLEARED: 'search/cleared' };
export const SAVE = 'save';
export const LOG_IN = 'log-in';
export const LOG_OUT = 'log-out';

export interface TextAction {
  type: string;
  text: string;
}

export const opened = createAction<string>('opened');
export const confirmed = createAction<string>('confirmed');
export const said = (text: unknown) => ({ type: 'said', text });

/** A creator from before Redux Toolkit, which tells its type by `toString`. */
export const uploaded = Object.assign((text: string) => ({ type: 'uploaded', text }), {
  toString: () => 'uploaded',
});
