import { renderToStringAsync } from 'solid-js/web';
import { describeServerRendering } from 'binding-suite';
import { binding, read, toElement } from '../support/views.ts';

describeServerRendering('server rendering', {
  binding,
  read,
  render: (view) => renderToStringAsync(() => toElement(view)),
});
