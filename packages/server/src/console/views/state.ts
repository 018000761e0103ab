import { html } from 'hono/html';
import type { Item, Store } from '../../types/store.ts';
import {
  choice,
  countOf,
  empty,
  heading,
  json,
  linkTo,
  table,
  type Markup,
  type View,
} from './parts.ts';

type Group = Awaited<ReturnType<Store['listGroups']>>[number];

const GROUPS_SHOWN = 300;
const ITEMS_PER_PAGE = 100;
const ITEMS_PER_READ = 1000;

function groupChoice({ space, group, count }: Group, isCurrent: boolean): Markup {
  const label = html`<span
      ><small>${space ? `stream ${space}` : 'state'}</small><b>${group}</b></span
    >
    <span class="muted">${count.toLocaleString('en')}</span>`;
  return choice(label, linkTo('/state', { space, group }), isCurrent);
}

/** The earlier pages are read and let go, so that a large group is never in memory. */
async function readPage(store: Store, { space, group }: Group, page: number): Promise<Item[]> {
  const items: Item[] = [];
  let toSkip = (page - 1) * ITEMS_PER_PAGE;
  for (let after: number | undefined = 0; after !== undefined && items.length < ITEMS_PER_PAGE;) {
    const limit = toSkip || ITEMS_PER_PAGE - items.length;
    const read = await store.page(space, group, { after, limit: Math.min(limit, ITEMS_PER_READ) });
    if (toSkip > 0) toSkip -= read.items.length;
    else items.push(...read.items);
    after = read.next;
  }
  return items;
}

async function itemsOf(store: Store, current: Group, wanted: number): Promise<Markup> {
  const { space, group, count } = current;
  const pages = Math.max(1, Math.ceil(count / ITEMS_PER_PAGE));
  const page = Math.min(Math.max(Math.trunc(wanted) || 1, 1), pages);
  const turn = (label: string, to: number) =>
    choice(label, linkTo('/state', { space, group, page: String(to) }), false);
  const rows = (await readPage(store, current, page)).map(
    ({ id, value }) =>
      html`<tr>
        <td class="code id">${id}</td>
        <td>${json(value)}</td>
      </tr>`,
  );
  const pager = html`<nav class="chips" aria-label="Pages">
    <span class="muted">Page ${page} of ${pages}</span>
    ${page > 1 && turn('Previous', page - 1)} ${page < pages && turn('Next', page + 1)}
  </nav>`;
  return html`<div>${pages > 1 && pager}${table(['Id', 'Value'], rows)}</div>`;
}

export const stateView: View = {
  path: '/state',
  title: 'State',
  async render({ store }, query) {
    const groups = await store.listGroups();
    const isChosen = ({ space, group }: Group) => space === query.space && group === query.group;
    const current = groups.find(isChosen) ?? groups[0];
    const listed = groups.length > GROUPS_SHOWN ? ` The first ${GROUPS_SHOWN} are listed.` : '';
    const title = heading(
      'State',
      `${countOf(groups.length, 'group')} in state and streams.${listed}`,
    );
    if (!current) {
      return html`${title}${empty('Nothing is stored', 'What steps write to ctx.state and ctx.streams appears here.')}`;
    }
    return html`${title}
      <div class="split">
        <nav class="card groups" aria-label="Groups">
          ${groups.slice(0, GROUPS_SHOWN).map((group) => groupChoice(group, group === current))}
        </nav>
        ${await itemsOf(store, current, Number(query.page))}
      </div>`;
  },
};
