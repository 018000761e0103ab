import { useEffect, useRef, useState } from 'react';

export default function Menu() {
  const menu = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(true);
  useEffect(() => {
    function onClick(event: MouseEvent) {
      if (!menu.current?.contains(event.target as Node)) setOpen(false);
    }
    document.addEventListener('click', onClick);
    return () => document.removeEventListener('click', onClick);
  }, []);
  return (
    <>
      <div ref={menu} hidden={!open} />
      <button />
    </>
  );
}
