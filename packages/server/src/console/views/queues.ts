import { html } from 'hono/html';
import { countOf, empty, heading, linkTo, table, type View } from './parts.ts';

export const queuesView: View = {
  path: '/queues',
  title: 'Queues',
  async render({ store }) {
    const queues = await store.queueDepths();
    queues.sort((a, b) => a.stepName.localeCompare(b.stepName) || a.topic.localeCompare(b.topic));
    const deepest = Math.max(1, ...queues.map(({ waiting }) => waiting));
    const total = queues.reduce((sum, { waiting }) => sum + waiting, 0);
    const rows = queues.map(
      ({ stepName, topic, waiting, active }) =>
        html`<tr>
          <td>
            <a href="${linkTo('/runs', { step: stepName })}"><b>${stepName}</b></a>
          </td>
          <td class="code">${topic}</td>
          <td class="figure">${active.toLocaleString('en')}</td>
          <td class="figure">${waiting.toLocaleString('en')}</td>
          <td class="track">
            ${waiting > 0 && html`<i style="width: ${(100 * waiting) / deepest}%"></i>`}
          </td>
        </tr>`,
    );
    return html`${heading('Queues', `${countOf(total, 'job')} waiting, delayed and retrying ones included.`)}
    ${rows.length > 0 ? table(['Step', 'Source', 'Running', 'Waiting', 'Backlog'], rows) : empty('No queues', 'Each trigger but an HTTP one has a queue of its own.')}`;
  },
};
