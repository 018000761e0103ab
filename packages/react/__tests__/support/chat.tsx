import type { Trigger } from '@triggery/core';
import { useAction, useCondition, useEvent } from '@triggery/react';
import type { Chat } from 'binding-suite';

interface Props {
  trigger: Trigger<Chat>;
}

export function SendButton({ trigger, message = 'hi' }: Props & { message?: string }) {
  const send = useEvent(trigger, 'message');
  return <button onClick={() => send(message)} />;
}

export function Session({ trigger, user }: Props & { user: string }) {
  useCondition(trigger, 'user', () => user);
  return null;
}

export function Display({ trigger, shown }: Props & { shown: string[] }) {
  useAction(trigger, 'show', (text) => void shown.push(text));
  return null;
}
