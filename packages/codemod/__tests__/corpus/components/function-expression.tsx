import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Page({ id }: { id: string }) {
  useEffect(
    function announce(): () => void {
      const page = {
        id,
        describe() {
          return this.id;
        },
      };
      log(page.describe());
      return function () {
        log('bye', page.id);
      };
    },
    [id],
  );
  return null;
}
