import { useAction, useEvent, useRunning } from '@triggery/react';
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import type { Runbook } from '../model.ts';
import { searchRunbooks } from '../triggers/search-runbooks.trigger.ts';
import { shareRunbook } from '../triggers/share-runbook.trigger.ts';
import { Icon } from './Icon.tsx';

interface Answer {
  runbooks: Runbook[];
  note: string;
}

const noAnswerYet: Answer = { runbooks: [], note: 'Searching…' };
const failed: Answer = { runbooks: [], note: 'The search failed. Type to try again.' };

export function RunbookSearch(): ReactNode {
  const [query, setQuery] = useState('');
  const [{ runbooks, note }, setAnswer] = useState(noAnswerYet);
  const [active, setActive] = useState(0);
  const listId = useId();

  const queryChanged = useEvent(searchRunbooks, 'query-changed');
  const closed = useEvent(searchRunbooks, 'search-closed');
  const picked = useEvent(shareRunbook, 'runbook-picked');
  const searching = useRunning(searchRunbooks);

  useAction(searchRunbooks, 'showFailure', () => setAnswer(failed));
  useAction(searchRunbooks, 'showResults', (found) => {
    const note = found.length ? 'Pick one to post it in this channel.' : 'No runbook matches.';
    setAnswer({ runbooks: found, note });
    setActive(0);
  });

  function close(): void {
    setQuery('');
    setAnswer(noAnswerYet);
    closed();
  }

  function type(text: string): void {
    if (!text.trim()) return close();
    setQuery(text);
    queryChanged(text);
  }

  function pick(runbook: Runbook): void {
    picked(runbook);
    close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const runbook = runbooks[active];
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') close();
    else if (!runbook) return;
    // While a search is under way, the list is that of an earlier query.
    else if (event.key === 'Enter' && !searching) pick(runbook);
    else if (event.key === 'ArrowDown') setActive((active + 1) % runbooks.length);
    else if (event.key === 'ArrowUp') setActive((active || runbooks.length) - 1);
    else return;
    event.preventDefault();
  }

  return (
    <div className="search">
      <label className="field">
        {searching ? <span className="spinner" /> : <Icon name="search" />}
        <input
          role="combobox"
          aria-label="Search runbooks"
          aria-autocomplete="list"
          aria-controls={listId}
          aria-expanded={runbooks.length > 0}
          aria-activedescendant={runbooks[active] && `${listId}-${active}`}
          placeholder="Search runbooks"
          autoComplete="off"
          value={query}
          onChange={({ target }) => type(target.value)}
          onKeyDown={onKeyDown}
          onBlur={close}
        />
      </label>
      {/* A press here must not blur the input, or the list would close before the click. */}
      <div className="results" hidden={!query} onMouseDown={(event) => event.preventDefault()}>
        <ul id={listId} role="listbox" aria-label="Runbooks" aria-busy={searching}>
          {runbooks.map((runbook, index) => (
            <li
              key={runbook.title}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === active}
              onMouseMove={() => setActive(index)}
              onClick={() => pick(runbook)}
            >
              <b>{runbook.title}</b>
              <small>{runbook.summary}</small>
            </li>
          ))}
        </ul>
        <p role="status">{note}</p>
      </div>
    </div>
  );
}
