// @vitest-environment happy-dom
import { useDomEvent } from '@triggery/dom';
import { fromDomEvent } from '@triggery/dom/source';
import { Activity, createRef, useRef, useState } from 'react';
import { expect, it, vi } from 'vitest';
import { act } from '../../react/__tests__/support/render.tsx';
import { createEventLog } from '../../testing/__tests__/adapters/event-log.tsx';

function setUp() {
  const log = createEventLog();
  function Listener({ target, name = 'click', options = undefined, children = null }) {
    useDomEvent(log.trigger, 'seen', target, name, options);
    return children;
  }
  return { ...log, Listener, button: document.createElement('button') };
}

const click = (...elements: HTMLElement[]) =>
  act(() => elements.forEach((element) => element.click()));
const byText = { mapPayload: (event) => event.target.textContent };

it('fires with each event until unmounted', async () => {
  const { app, Listener, button, payloads } = setUp();
  await app.render(<Listener target={button} />);

  await click(button, button);
  await app.unmount();
  await click(button);

  expect(payloads).toEqual([expect.any(MouseEvent), expect.any(MouseEvent)]);
});

it('moves with its target and event name, and takes null', async () => {
  const { app, Listener, button, payloads } = setUp();
  const other = document.createElement('button');
  const options = { mapPayload: (event) => [event.type, event.target === other] };

  for (const props of [
    { target: button },
    { target: null },
    { target: other },
    { target: other, name: 'ping' },
  ]) {
    await app.render(<Listener {...props} options={options} />);
    await click(button, other);
    await act(() => other.dispatchEvent(new Event('ping')));
  }

  expect(payloads).toEqual([
    ['click', false],
    ['click', true],
    ['ping', true],
  ]);
});

it('attaches anew for a changed option only, and maps with the latest closure', async () => {
  const { app, Listener, button, payloads } = setUp();
  const render = (label: string, capture: boolean) =>
    app.render(
      <Listener
        target={button}
        options={{ listenerOptions: { capture }, mapPayload: () => label }}
      />,
    );
  await render('first', true);
  const attach = vi.spyOn(button, 'addEventListener');

  await render('second', true);
  await click(button);
  expect(attach).not.toHaveBeenCalled();
  await render('third', false);
  await click(button);

  expect(attach).toHaveBeenCalledOnce();
  expect(payloads).toEqual(['second', 'third']);
});

it('keeps once to once across re-renders, with an inline callback ref too', async () => {
  const { app, trigger, payloads } = setUp();
  function Once() {
    const ref = useRef(null);
    useDomEvent(trigger, 'seen', ref, 'click', { listenerOptions: { once: true } });
    return <button ref={(element) => void (ref.current = element)} />;
  }

  for (let round = 0; round < 3; round += 1) {
    await app.render(<Once />);
    await app.click();
  }

  expect(payloads).toHaveLength(1);
});

it('follows a ref that a child fills and refills without a render of the host', async () => {
  const { app, Listener, payloads } = setUp();
  const ref = { current: null };
  let show;
  function Late() {
    const [label, setLabel] = useState('');
    show = setLabel;
    return (
      label && (
        <button key={label} ref={ref}>
          {label}
        </button>
      )
    );
  }
  await app.render(
    <Listener target={ref} options={byText}>
      <Late />
    </Listener>,
  );

  await act(() => show('first'));
  const first = ref.current;
  await click(first);
  await act(() => show('second'));
  await click(first, ref.current);

  expect(payloads).toEqual(['first', 'second']);
});

it('attaches to a sealed ref in the render that fills it', async () => {
  const { app, Listener, payloads } = setUp();
  const ref = Object.seal(createRef<HTMLButtonElement>());
  await app.render(<Listener target={ref} options={byText} />);

  await app.render(
    <Listener target={ref} options={byText}>
      <button ref={ref}>late</button>
    </Listener>,
  );
  await app.click();

  expect(payloads).toEqual(['late']);
});

it('shares a ref between hooks, and leaves it a plain object', async () => {
  const { app, Listener, button, payloads } = setUp();
  const ref = { current: null };
  await app.render([<Listener key="stays" target={ref} />, <Listener key="leaves" target={ref} />]);
  await app.render([<Listener key="stays" target={ref} />]);

  await act(() => (ref.current = button));
  await click(button);
  await app.unmount();

  expect(payloads).toHaveLength(1);
  expect(Object.getOwnPropertyDescriptors(ref)).toEqual(
    Object.getOwnPropertyDescriptors({ current: button }),
  );
});

it.runIf(Activity)('does not listen while its Activity is hidden', async () => {
  const { app, Listener, button, payloads } = setUp();

  for (const [index, mode] of (['visible', 'hidden', 'visible'] as const).entries()) {
    await app.render(
      <Activity mode={mode}>
        <Listener target={button} options={{ mapPayload: () => index }} />
      </Activity>,
    );
    await click(button);
  }

  expect(payloads).toEqual([0, 2]);
});

it('gives a source of the events themselves, which is silent without a target', () => {
  const target = new EventTarget();
  const event = new Event('ping');
  const values: Event[] = [];
  const stops = [target, null].map((each) =>
    fromDomEvent(each, 'ping').subscribe((value) => values.push(value)),
  );

  target.dispatchEvent(event);
  stops.forEach((stop) => stop());
  target.dispatchEvent(event);

  expect(values).toEqual([event]);
});
