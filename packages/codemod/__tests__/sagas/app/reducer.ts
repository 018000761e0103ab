export interface RootState {
  count: number;
  user: string | undefined;
}

export function reducer(
  state: RootState = { count: 0, user: undefined },
  action: { type: string; text?: string },
): RootState {
  const user =
    action.type === 'log-in' ? action.text : action.type === 'log-out' ? undefined : state.user;
  return action.type.startsWith('@@') ? state : { count: state.count + 1, user };
}

export const countPlus = (state: RootState, more: number) => state.count + more;
