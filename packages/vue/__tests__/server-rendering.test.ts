import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { describeServerRendering } from 'binding-suite';
import { binding, read, toComponent } from './support/views.ts';

describeServerRendering('server rendering', {
  binding,
  read,
  render: (view) => renderToString(createSSRApp(toComponent(view))),
});
