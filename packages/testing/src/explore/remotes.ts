import { reasonOf } from '@triggery/core/internal';
import { expectFields, expectMs, expectUsage } from './arguments.ts';
import { copyOf } from './copy.ts';
import { failureOfCall } from './excuses.ts';
import { neverEnds, thrownBy } from './faults.ts';
import type { Flight } from './latency.ts';
import type { Move } from './moves.ts';
import { detailsOfCall, isSignal, preview, type Detail } from './preview.ts';
import type { Stage } from './stage.ts';
import type { Character, Text } from './story.ts';
import type { RemoteOptions, World } from './types.ts';

const THROWING_REMOTE_ADVICE =
  'A remote stands for the far side, so it must return. To refuse a call, return an error status, ' +
  'and throw for that in a function around the remote. To lose calls, pass mayFail.';

const TWO_LEGS = 'A call takes effect when it arrives, and its caller goes on when it answers.';
const NO_RECALL = 'Aborting a call ends the wait for it, but does not stop it from arriving.';
const LOST_ANSWER =
  'When an answer is lost, the caller gets an error for a call that has taken effect.';

const MOST_REFUSALS = 500;

function signalAmong(args: readonly unknown[]): AbortSignal | undefined {
  return args.flatMap((argument) => [argument, Object(argument).signal]).find(isSignal);
}

/** Gives the details that are essential, and those that tell this remote's calls apart. */
function labelOf(id: string, details: Detail[], allCalls: Detail[][]): Text {
  const varies = (text: string, index: number): boolean =>
    allCalls.some((other) => (other[index]?.text ?? '') !== text);
  return () =>
    details
      .filter(({ text, isEssential }, index) => text && (isEssential || varies(text, index)))
      .reduce((label, { text }) => `${label} ${text}`, id);
}

interface Call {
  readonly remote: string;
  readonly id: string;
  readonly label: Text;
  readonly sender: Character | undefined;
  readonly signal: AbortSignal | undefined;
  readonly mayFail: boolean;
  readonly flight: Flight;
  /** Runs the remote's function. */
  serve(): unknown;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
}

/** Offers the moves of one call, each in its turn. */
function send({ moves, story, narrator, unfinished, fail }: Stage, call: Call): void {
  const { id, label, sender, signal, flight } = call;
  let offered: Move[] = [];
  let abortedAt: string | undefined;

  function offer(next?: Move, mishap?: Move): void {
    offered.forEach((move) => moves.remove(move));
    offered = next ? (call.mayFail && mishap ? [next, mishap] : [next]) : [];
    offered.forEach((move) => moves.add(move));
  }

  function finish(): void {
    offer();
    signal?.removeEventListener('abort', onAbort);
  }

  function mishap(what: string, gloss = TWO_LEGS): Move {
    return {
      id: `${id} ${what}`,
      flight,
      title: () => `${label()} ${what}`,
      make() {
        story.glosses.add(gloss);
        finish();
        call.reject(failureOfCall(id));
      },
    };
  }

  function noteLateness(): void {
    if (sender?.ending) story.note(undefined, `its run ${sender.ending}`);
    else if (abortedAt) story.note(undefined, `it was aborted ${abortedAt}`);
  }

  function offerAnswer(answer: unknown): void {
    unfinished.delete(id);
    if (abortedAt) return;
    const shown = preview(answer);
    const answering: Move = {
      id: `${id} answers`,
      series: `${call.remote} answers`,
      flight,
      title: () => `${label()} answers`,
      noun: () => `the answer to ${label()}`,
      make() {
        story.note(undefined, 'answered', () =>
          shown && shown !== 'status 200' ? `with ${shown}` : '',
        );
        noteLateness();
        finish();
        call.resolve(answer);
      },
    };
    offer(answering, mishap('loses its answer', LOST_ANSWER));
  }

  const arrival: Move = {
    id: `${id} arrives`,
    series: `${call.remote} arrives`,
    flight,
    title: () => `${label()} arrives`,
    noun: () => `the arrival of ${label()}`,
    make() {
      offer();
      noteLateness();
      if (abortedAt) story.glosses.add(NO_RECALL);
      unfinished.add(id);
      new Promise((resolve) => resolve(call.serve()))
        .then(copyOf)
        .then(offerAnswer, (error) =>
          fail(thrownBy(`the remote threw as ${label()} arrived`, error, THROWING_REMOTE_ADVICE)),
        );
    },
  };

  function onAbort(): void {
    abortedAt = story.now();
    const isOnItsWay = offered[0] === arrival;
    for (const move of offered.splice(isOnItsWay ? 1 : 0)) moves.remove(move);
    if (isOnItsWay) moves.makeOptional(arrival);
    const state = isOnItsWay ? 'but is still on its way' : 'but has arrived already';
    narrator.noteAfterMove(`${id} is aborted, ${state}`);
    call.reject(reasonOf(signal!));
  }

  story.note(sender, `sends ${id}`, () => (sender ? `sends ${label()}` : `${label()} is sent`));
  story.glosses.add(TWO_LEGS);
  signal?.addEventListener('abort', onAbort, { once: true });
  offer(arrival, mishap('fails on its way'));
}

export function createRemotes(stage: Stage): World['remote'] {
  const callsByName = new Map<string, Detail[][]>();

  return (name, fn, options: RemoteOptions = {}) => {
    const isValid = typeof name === 'string' && typeof fn === 'function';
    expectUsage(isValid, 'world.remote takes a name, and then a function');
    expectFields(options, ['mayFail', 'latency'], 'world.remote');
    expectMs(options.latency, 'latency');
    const { mayFail = false, latency = Infinity } = options;
    const allCalls = callsByName.get(name) ?? [];
    callsByName.set(name, allCalls);
    let refusals = 0;

    return (...args) =>
      new Promise((resolve, reject) => {
        const signal = signalAmong(args);
        // A caller that tries again at once would keep the thread for ever.
        if ((stage.isOver() || signal?.aborted) && ++refusals > MOST_REFUSALS) {
          const problem = `"${name}" was called ${MOST_REFUSALS} times with a signal that had been aborted.`;
          return stage.fail(
            neverEnds(problem, 'In a catch block inside a loop, leave the loop if signal.aborted.'),
          );
        }
        expectUsage(
          !stage.isOver(),
          `the remote "${name}" was called after its order had ended. Keep no state between orders`,
        );
        if (signal?.aborted) throw reasonOf(signal);
        const sent = copyOf(args) as Parameters<typeof fn>;
        const details = detailsOfCall(args);
        const id = `${name} #${allCalls.push(details)}`;
        send(stage, {
          id,
          remote: name,
          label: labelOf(id, details, allCalls),
          sender: stage.narrator.runBehind(signal),
          signal,
          mayFail,
          flight: { sentAt: stage.clock.now(), latency, after: stage.moves.current },
          serve: () => fn(...sent),
          resolve,
          reject,
        });
      });
  };
}
