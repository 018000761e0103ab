import { useAction } from '@triggery/react';
import { useState } from 'react';
import { announceShipment } from '../triggers/announce-shipment.trigger.ts';

export function Toast() {
  const [text, setText] = useState('');
  useAction(announceShipment, 'showToast', setText);
  useAction(announceShipment, 'hideToast', () => setText(''));
  return (
    <p className="toast" role="status">
      {text}
    </p>
  );
}
