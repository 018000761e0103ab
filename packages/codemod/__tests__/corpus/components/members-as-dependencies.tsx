import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Badge(props: { id: string }) {
  const user = props.id === 'a' ? undefined : { profile: { name: props.id }, age: 1 };
  useEffect(() => {
    log(props.id, user?.profile.name.trim(), user?.profile.name[0]);
    if (user?.profile.name) log(user.profile.name.toUpperCase());
  }, [props.id, user?.profile.name]);
  return null;
}
