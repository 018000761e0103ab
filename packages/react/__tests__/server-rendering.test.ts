import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { renderToPipeableStream } from 'react-dom/server';
import { describeServerRendering } from 'binding-suite';
import { binding, read, toElement } from './support/views.tsx';

describeServerRendering('server rendering', {
  binding,
  read,
  render: (view) =>
    new Promise((resolve, reject) => {
      const stream = renderToPipeableStream(toElement(view), {
        onAllReady: () => resolve(text(stream.pipe(new PassThrough()))),
        onError: reject,
      });
    }),
});
