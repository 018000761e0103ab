import * as React from 'react';
import { log } from '../lib/log';

export default React.memo(function Badge({ id }: { id: string }) {
  const [seen, setSeen] = React.useState<string[]>([]);
  React.useEffect(() => {
    log('seen', id);
    setSeen((ids) => ids.concat(id));
  }, [id]);
  return <p>{seen.join()}</p>;
});
