import { useEffect } from 'react';
import { toast } from '../lib/toast';

const Welcome = ({ name }: { name: string }) => <b>Welcome, {name}</b>;

export default function Page({ id }: { id: string }) {
  const b = 'not a tag';
  useEffect(() => {
    toast(
      <b title="greeting">
        <Welcome name={id} />
      </b>,
    );
  }, [id]);
  return <p>{b}</p>;
}
