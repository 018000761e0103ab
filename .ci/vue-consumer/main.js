import { Window } from 'happy-dom';

// Vue looks for the DOM as it loads.
const window = new Window();
const { document, Element, SVGElement } = window;
Object.assign(globalThis, { window, document, Element, SVGElement });

await import('./app.js');
