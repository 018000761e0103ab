import { useEffect, useReducer } from 'react';
import { fetchUser, type User } from '../lib/api';

export type Action = { type: 'started' } | { type: 'loaded'; user: User };

function reducer(state: string, action: Action): string {
  return action.type === 'loaded' ? action.user.name : `${state}…`;
}

export default function Profile({ id }: { id: string }) {
  const [state, dispatch] = useReducer(reducer, '');
  useEffect(() => {
    dispatch({ type: 'started' });
    fetchUser(id).then((user) => dispatch({ type: 'loaded', user }));
  }, [id]);
  return <p>{state}</p>;
}
