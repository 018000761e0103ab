// @vitest-environment happy-dom
import { useIntersectionObserver, useResizeObserver } from '@triggery/dom';
import { fromIntersection, fromResize } from '@triggery/dom/source';
import { useRef } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { act } from '../../react/__tests__/support/render.tsx';
import { createEventLog } from '../../testing/__tests__/adapters/event-log.tsx';

afterEach(() => vi.unstubAllGlobals());

/** Returns the observers that are connected. Real ones are tested in `layout.test.ts`. */
function stubObserver(name: string) {
  const connected = new Set<Observer>();
  class Observer {
    constructor(
      public deliver,
      public options,
    ) {}
    observe(_element, options) {
      this.options ??= options;
      connected.add(this);
    }
    disconnect() {
      connected.delete(this);
    }
  }
  vi.stubGlobal(name, Observer);
  return () => [...connected];
}

describe.each([
  {
    name: 'ResizeObserver',
    useObserver: useResizeObserver,
    from: fromResize,
    first: { box: 'content-box' },
    second: { box: 'border-box' },
    toOptions: (observerOptions) => ({ observerOptions }),
  },
  {
    name: 'IntersectionObserver',
    useObserver: useIntersectionObserver,
    from: fromIntersection,
    first: { rootMargin: '4px', threshold: [0, 1] },
    second: { rootMargin: '4px', threshold: [0.5] },
    toOptions: (options) => options,
  },
])('$name', ({ name, useObserver, from, first, second, toOptions }) => {
  function Box({ trigger, options = undefined }) {
    const ref = useRef(null);
    useObserver(trigger, 'seen', ref, options && toOptions(structuredClone(options)));
    return <div ref={ref} />;
  }

  it('fires once per entry, and disconnects on unmount', async () => {
    const observers = stubObserver(name);
    const { app, trigger, payloads } = createEventLog();
    await app.render(<Box trigger={trigger} />);

    await act(() => observers().forEach((observer) => observer.deliver([{ id: 1 }, { id: 2 }])));
    await app.unmount();

    expect(payloads).toEqual([{ id: 1 }, { id: 2 }]);
    expect(observers()).toEqual([]);
  });

  it('keeps its observer for equal inline options, and replaces it for others', async () => {
    const observers = stubObserver(name);
    const { app, trigger } = createEventLog();
    await app.render(<Box trigger={trigger} options={first} />);
    const [original] = observers();

    await app.render(<Box trigger={trigger} options={first} />);
    expect(observers()[0]).toBe(original);
    await app.render(<Box trigger={trigger} options={second} />);

    expect(original.options).toEqual(first);
    expect(observers().map(({ options }) => options)).toEqual([second]);
  });

  it('does nothing where the constructor is missing', () => {
    vi.stubGlobal(name, undefined);

    expect(() => from(document.body).subscribe(() => {})()).not.toThrow();
  });
});
