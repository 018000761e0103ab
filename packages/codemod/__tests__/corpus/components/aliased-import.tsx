import { useEffect as useReaction } from 'react';
import { log as report } from '../lib/log';

const Page: React.FC<{ id: string }> = ({ id }) => {
  useReaction(() => {
    report(id);
  }, [id]);
  return null;
};

export default Page;
