import { useEffect } from 'react';
import { log } from '../lib/log';

function useReport<Value>(value: Value) {
  const format = (one: Value) => JSON.stringify(one);
  const parse = (text: string): Value => JSON.parse(text);
  useEffect(() => {
    const write: typeof format = format;
    const readers: (typeof parse)[] = [];
    log(write(value) + readers.length);
  });
  return parse;
}

export default function Report({ id }: { id: string }) {
  useReport(id);
  return null;
}
