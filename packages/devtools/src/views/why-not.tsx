/** @jsxImportSource preact */
import { isHeard, switchCopies, type Finding } from '@triggery/core/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { answersOf, findingsOf, type Answer } from '../model/answers.ts';
import { draftOf, type Draft } from '../model/draft.ts';
import { summarizeTriggers, union, type TriggerSummary } from '../model/triggers.ts';
import { describeSilence } from '../model/words.ts';
import { FireBox } from './fire-box.tsx';
import { Empty, Evidence, Filter, RunLink } from './parts.tsx';
import type { ViewProps } from './view.ts';

const EVENTS_LISTED = 200;
const ANSWERS_SHOWN = 8;
const INSTANCES_NAMED = 4;

function AnswerView({ answer, when }: { answer: Answer; when: unknown }): VNode {
  const { status, verdict, why, showsWhen, values, instances } = answer;
  const unnamed = instances.length - INSTANCES_NAMED;
  return (
    <div>
      <p class="answer" data-status={status}>
        <span class="badge">{verdict}</span> {why}{' '}
        {instances.length > 0 && (
          <small>
            In {instances.slice(0, INSTANCES_NAMED).join(', ')}
            {unnamed > 0 && ` and ${unnamed} more`}
          </small>
        )}
      </p>
      <Evidence when={showsWhen && when} values={values} />
    </div>
  );
}

interface CardProps extends ViewProps {
  readonly draft: Draft;
  readonly trigger: TriggerSummary;
  readonly findings: Finding[];
}

function TriggerCard(props: CardProps): VNode {
  const { runtime, runs, choose, draft, trigger, findings } = props;
  const { eventName } = draft;
  const answers = answersOf(runtime, trigger, draft, findings);
  const { triggerId, enabled } = trigger;
  const last = runs
    .filter((run) => run.triggerId === triggerId && run.fire.eventName === eventName)
    .pop();

  function toggle(): void {
    switchCopies(runtime, triggerId, !enabled);
    choose({ eventName });
  }

  return (
    <li class="card">
      <div class="card-head">
        <h3>{triggerId}</h3>
        <button
          role="switch"
          aria-checked={enabled}
          aria-label={`${triggerId} is enabled`}
          title={enabled ? 'Switch off' : 'Switch on'}
          onClick={toggle}
        />
      </div>
      {answers.slice(0, ANSWERS_SHOWN).map((answer) => (
        <AnswerView answer={answer} when={trigger.when} />
      ))}
      {answers.length > ANSWERS_SHOWN && (
        <small>Choose an instance to see the other answers.</small>
      )}
      {last && (
        <div class="last-run">
          <small>Last time</small>
          <RunLink run={last} onOpen={(run) => choose({ view: 'timeline', run })} />
        </div>
      )}
    </li>
  );
}

function Answers(props: ViewProps & { draft: Draft; triggers: TriggerSummary[] }): VNode {
  const { draft, triggers } = props;
  const { eventName, place } = draft;
  const all = findingsOf(draft);
  const reached = new Set(all.map(({ explanation }) => explanation.triggerId));
  return (
    <div class="answers" role="group" aria-label="Answers" tabIndex={0}>
      <h2>
        If <code>{eventName}</code> is fired now
      </h2>
      {!all.length && (
        <p class="verdict" data-status="unheard">
          {describeSilence(place.enter(), eventName)}
        </p>
      )}
      <ul>
        {triggers
          .filter(({ triggerId }) => reached.has(triggerId))
          .map((trigger) => (
            <TriggerCard
              key={trigger.triggerId}
              {...props}
              trigger={trigger}
              findings={all.filter(
                ({ explanation }) => explanation.triggerId === trigger.triggerId,
              )}
            />
          ))}
      </ul>
    </div>
  );
}

export function WhyNotView(props: ViewProps): VNode {
  const { runtime, recorder, runs, choices, choose } = props;
  const [filter, setFilter] = useState('');
  const typed = filter.trim();
  const triggers = summarizeTriggers(runtime);
  const unheard = runs
    .filter(({ status }) => status === 'unheard')
    .map(({ fire }) => fire.eventName);
  const heard = triggers.flatMap(({ events, cancelOn }) => [...events, ...cancelOn]).sort();
  const known = union(heard, unheard).filter((name) =>
    name.toLowerCase().includes(typed.toLowerCase()),
  );
  // What is typed is offered too, so that any name can be asked about.
  const names = union(known.slice(0, EVENTS_LISTED), typed ? [typed] : []);
  const eventName = choices.eventName ?? (known.includes(typed) ? typed : names[0]);
  const draft =
    eventName !== undefined &&
    draftOf(
      runtime,
      eventName,
      recorder.fires.latest.get(eventName),
      choices.drafts.get(eventName),
    );

  function search(text: string): void {
    setFilter(text);
    choose({ eventName: undefined });
  }

  return (
    <div class="why-not">
      <div class="events">
        <Filter label="Find or type an event" value={filter} onInput={search} />
        <ul aria-label="Events">
          {names.map((name) => (
            <li key={name} data-status="unheard">
              <button aria-current={name === eventName} onClick={() => choose({ eventName: name })}>
                <code>{name}</code>{' '}
                {!isHeard(runtime, name) && <span class="badge">no listener</span>}
              </button>
            </li>
          ))}
        </ul>
      </div>
      {!draft ? (
        <Empty title="No events yet">
          <p>No trigger of this runtime lists an event. Type a name to ask about it.</p>
        </Empty>
      ) : (
        <>
          <Answers {...props} draft={draft} triggers={triggers} />
          <FireBox key={eventName} {...props} draft={draft} />
        </>
      )}
    </div>
  );
}
