import { useEffect, useState } from 'react';
import { log } from '../lib/log';

export class Player {
  #played = 0;
  play(track: string) {
    log(track, ++this.#played);
  }
}

export default function Track({ id }: { id: string }) {
  const [player] = useState(() => new Player());
  useEffect(() => {
    player.play(id);
  }, [id, player]);
  return null;
}
