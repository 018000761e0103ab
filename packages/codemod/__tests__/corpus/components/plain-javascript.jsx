import React, { useEffect, useState } from 'react';
import { subscribe } from '../lib/api';

export default function Feed({ id }) {
  const [messages, setMessages] = useState([]);
  useEffect(() => {
    return subscribe(id, (message) => setMessages((all) => [...all, message]));
  }, [id]);
  return <React.Fragment>{messages.length}</React.Fragment>;
}
