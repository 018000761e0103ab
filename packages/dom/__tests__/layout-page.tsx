import { createTrigger } from '@triggery/core';
import { useIntersectionObserver, useResizeObserver } from '@triggery/dom';
import { StrictMode, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

const log = document.body.appendChild(document.createElement('ol'));

const layout = createTrigger<{ events: { width: number; visible: boolean } }>({
  id: 'layout',
  events: ['width', 'visible'],
  handler({ event }) {
    const line = log.appendChild(document.createElement('li'));
    line.className = event.name;
    line.textContent = String(event.payload);
  },
});

function LateBox({ boxRef }) {
  const [shown, setShown] = useState(false);
  if (!shown) return <button onClick={() => setShown(true)}>Show</button>;
  return <div id="box" ref={boxRef} style={{ width: '50vw', height: 20, marginTop: 3000 }} />;
}

function Page() {
  const ref = useRef<HTMLDivElement>(null);
  const [renders, setRenders] = useState(0);
  useResizeObserver(layout, 'width', ref, {
    observerOptions: { box: 'border-box' },
    mapPayload: (entry) => entry.contentRect.width,
  });
  useIntersectionObserver(layout, 'visible', ref, {
    threshold: [0],
    mapPayload: (entry) => entry.isIntersecting,
  });
  return (
    <>
      <button onClick={() => setRenders(renders + 1)}>Render</button>
      <LateBox boxRef={ref} />
    </>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
