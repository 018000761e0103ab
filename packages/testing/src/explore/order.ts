// Runs a scenario once, with its moves in the order that a plan chooses.
import type { ErrorInfo, Runtime } from '@triggery/core';
import { createTestRuntime, type TestRuntime } from '../test-runtime.ts';
import { VirtualClock } from '../virtual-clock.ts';
import { Actors, type StepTimes } from './actors.ts';
import { expectFields, expectMs, expectUsage, UsageError } from './arguments.ts';
import { isExcused } from './excuses.ts';
import { messageOf, neverEnds, refusal, thrownBy, unrepeatable, type Fault } from './faults.ts';
import { Moves, type Move } from './moves.ts';
import { Narrator } from './narrator.ts';
import type { Plan, Turn } from './plans.ts';
import { settle, waitInRealTime } from './real-time.ts';
import { createRemotes } from './remotes.ts';
import type { Stage } from './stage.ts';
import { Story } from './story.ts';
import type { ExploreOptions, Scenario, World } from './types.ts';

const MOST_MOVES = 10_000;
/** Turns of real timers in which nothing may happen after an order, and after a stuck one. */
const QUIET_TURNS = 20;
const QUIET_TURNS_IF_STUCK = 250;

/** What all the orders of one search share. */
export interface Search {
  readonly options: ExploreOptions;
  readonly scenario: Scenario;
  readonly stepTimes: StepTimes;
  readonly shareWarnings: (runtime: Runtime) => void;
}

export class Order implements Stage {
  readonly clock = new VirtualClock();
  readonly moves = new Moves(this.clock);
  readonly story = new Story(() => this.#stopLoop());
  readonly narrator = new Narrator(this.story);
  /** The points at which a move was chosen, and the index that was chosen at each. */
  readonly turns: Turn[] = [];
  readonly choices: number[] = [];
  readonly unfinished = new Set<string>();
  fault: Fault | undefined;
  readonly #search: Search;
  readonly #plan: Plan;
  readonly #runtime: TestRuntime;
  readonly #actors: Actors;
  readonly #checks: (() => unknown)[] = [];
  #state: 'setting up' | 'running' | 'has run' | 'over' = 'setting up';
  #quietTurns = QUIET_TURNS;
  #stopWaiting: (() => void) | undefined;

  constructor(search: Search, plan: Plan) {
    const { middleware = [] } = search.options;
    this.#search = search;
    this.#plan = plan;
    this.#actors = new Actors(this, search.stepTimes);
    this.narrator.runtime = this.#runtime = createTestRuntime({
      ...search.options,
      clock: this.clock,
      middleware: [this.narrator.middleware, ...middleware],
      onError: (error, info) => this.#onError(error, info),
    });
    search.shareWarnings(this.#runtime);
  }

  readonly isOver = (): boolean => this.#state === 'over';

  readonly fail = (fault: Fault): void => {
    if (this.isOver()) return;
    this.fault ??= fault.cause instanceof UsageError ? misuse(fault.cause) : fault;
  };

  /** Never rejects. `isWatchful` has it look for real timers even if it passes. */
  async play(isWatchful: boolean): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#stopWaiting = resolve;
      void this.#playScenario().then(resolve);
    });
    if (this.fault ? this.fault.kind === 'failure' : isWatchful) await this.#expectQuiet();
    await this.#end();
  }

  /** For when the order has made no progress in a long while. */
  abandon(): void {
    const problem = 'it has waited for over 2 seconds, and no move has been made.';
    const advice =
      this.#state === 'running'
        ? 'A check, or "around", returned a promise that does not settle.'
        : 'Remotes and timers move only during world.run(). To await one, do so in a step of an actor.';
    this.fail(neverEnds(problem, advice));
    this.#stopWaiting!();
  }

  async #playScenario(): Promise<void> {
    const world: World = {
      runtime: this.#runtime,
      remote: createRemotes(this),
      actor: this.#actors.add,
      always: (check) => {
        expectUsage(typeof check === 'function', 'world.always takes a function');
        this.#checks.push(check);
      },
      run: (options = {}) => {
        const running = this.#run(options);
        // Its fault is reported even if the scenario has dropped the promise.
        running.catch((cause) => this.#failWith(cause));
        return running;
      },
    };
    try {
      await this.#search.scenario(world);
      expectUsage(this.#state !== 'setting up', 'the scenario must call `await world.run()`');
      expectUsage(this.#state !== 'running', 'the scenario must await world.run()');
      const [step] = this.#actors.ready;
      expectUsage(
        !step || this.#actors.pending.size,
        `"${step}" was never made. Call world.run() after world.actor()`,
      );
      const unfinished = this.#plan.checkEnd?.(this.turns.length);
      if (unfinished) this.fail(unfinished);
    } catch (cause) {
      this.#failWith(cause);
    }
  }

  #failWith(cause: unknown): void {
    this.fail({ kind: 'failure', problem: messageOf(cause), cause });
  }

  async #run(options: { readonly for?: number }): Promise<void> {
    expectFields(options, ['for'], 'world.run');
    expectMs(options.for, 'for');
    expectUsage(this.#state !== 'running', 'await one world.run() before the next');
    expectUsage(!this.isOver(), 'world.run() was called after its order had ended');
    this.#state = 'running';
    const endsAt = this.clock.now() + (options.for ?? Infinity);

    // What the scenario has fired takes effect before the first move.
    await (this.story.line.clauses.length ? this.#perform(() => {}) : settle());
    for (let move; !this.fault && !this.isOver() && (move = this.#chooseMove(endsAt));) {
      const chosen = move;
      await this.#perform(() => this.moves.make(chosen));
      if (!this.fault) await this.#runChecks();
    }
    if (this.isOver()) return;
    if (!this.fault && !this.clock.pending()) this.#checkNothingIsStuck();
    this.#state = 'has run';
    this.moves.current = undefined;
    if (this.fault) throw new Error(`[triggery] This order has failed: ${this.fault.problem}`);
    if (endsAt < Infinity) this.clock.moveTo(endsAt);
    this.story.returnToScenario();
  }

  #chooseMove(endsAt: number): Move | undefined {
    const moves = this.moves.list(endsAt);
    const [natural] = moves;
    if (!natural) return;
    if (this.story.moves === MOST_MOVES) {
      const advice =
        endsAt < Infinity
          ? 'Only timers move the clock. Shorten "for", or end a loop of calls that never sleeps.'
          : 'For a flow that polls or retries for ever, limit the time: world.run({ for: ms }).';
      return void this.fail(neverEnds('it has made 10,000 moves, and more are left.', advice));
    }
    const turn = { happened: this.story.takeOutline(), offered: moves.map(({ id }) => id) };
    const choice = this.#plan.choose(turn, this.turns.length);
    if (typeof choice !== 'number') return void this.fail(choice);
    this.turns.push(turn);
    this.choices.push(choice);
    const { title, noun, series } = moves[choice]!;
    // Two calls of one remote that change places are the likelier cause.
    const rival = moves.slice(0, choice).find((one) => series && one.series === series) ?? natural;
    const departure = noun ? () => `${noun()} overtakes ${rival.noun!()}` : title;
    this.story.beginMove(title, choice ? departure : undefined);
    return moves[choice];
  }

  async #perform(make: () => void): Promise<void> {
    const { around } = this.#search.options;
    const makeAndSettle = async (): Promise<void> => {
      make();
      await settle();
      await this.#actors.finishOnRealTimers();
    };
    if (around) {
      let made: Promise<void> | undefined;
      await around(() => (made ??= makeAndSettle()));
      expectUsage(made, '"around" must call the move that it is given');
      await made;
      // `act` runs effects as it ends, and they may fire.
      await settle();
    } else {
      await makeAndSettle();
    }
    this.narrator.endMove();
  }

  async #runChecks(): Promise<void> {
    const culprit = `a check fails after move ${this.story.moves}`;
    for (const check of this.#checks) {
      try {
        if ((await check()) === false) throw new Error('it returned false');
      } catch (error) {
        return this.fail(thrownBy(culprit, error));
      }
    }
  }

  #checkNothingIsStuck(): void {
    const { allowStuck } = this.#search.options;
    if (allowStuck === true) return;
    const [call] = this.unfinished;
    const [step] = this.#actors.pending.keys();
    // A run may be waiting for that call, and a step for that run.
    const [stuck] = [
      ...(call ? [{ name: `the function of ${call}`, waitsFor: undefined }] : []),
      ...this.narrator
        .runsInFlight()
        .filter(({ triggerId }) => !(allowStuck || []).includes(triggerId)),
      ...(step ? [{ name: `"${step}"`, waitsFor: undefined }] : []),
    ];
    if (!stuck) return;
    if (!stuck.waitsFor) this.#quietTurns = QUIET_TURNS_IF_STUCK;
    const waitsFor =
      stuck.waitsFor ?? 'a promise that no move settles, such as that of a real timer or request';
    this.fail({
      kind: 'failure',
      problem: `${stuck.name} is stuck. No move is left, and it waits for ${waitsFor}.`,
      advice: `If it is meant to go on waiting, pass allowStuck: ${'triggerId' in stuck ? JSON.stringify([stuck.triggerId]) : true}.`,
    });
  }

  #onError(error: unknown, info: ErrorInfo): void {
    const { onError } = this.#search.options;
    if (onError) {
      new Promise((resolve) => resolve(onError(error, info))).catch((thrown) =>
        this.fail(thrownBy('onError threw', thrown)),
      );
      return;
    }
    if (isExcused(error, this.moves.excusesTimeouts)) return;
    const origin = info.triggerId ? `"${info.triggerId}"` : `a ${info.source}`;
    const advice =
      'If that error is expected, pass an onError, and throw there for those that are not.';
    this.fail(thrownBy(`an error from ${origin} reached onError`, error, advice));
  }

  #stopLoop(): void {
    const problem = 'more than 100,000 events, actions and calls happened in one order.';
    this.fail(
      neverEnds(problem, 'Look for a loop that fires or acts, and never waits for a timer.'),
    );
    this.#runtime.dispose();
  }

  /** Whatever happens with no move being made comes from outside the search. */
  async #expectQuiet(): Promise<void> {
    await settle();
    if (this.#state === 'running') return;
    const { happenings } = this.story;
    const hasMoved = (): boolean => this.story.happenings !== happenings;
    this.story.returnToScenario();
    await waitInRealTime(this.#quietTurns, hasMoved);
    if (hasMoved())
      this.fault = unrepeatable('something happened in real time, with no move made.');
  }

  async #end(): Promise<void> {
    const { fault } = this;
    const hasWork = this.narrator.runsInFlight().length > 0;
    this.story.close();
    this.#actors.giveUp();
    this.#runtime.dispose();
    // What the aborted runs still do belongs to this order, and is not held against it.
    if (hasWork) await settle();
    this.#state = 'over';
    this.fault = fault;
  }
}

function misuse(error: UsageError): Fault {
  return refusal(error.message.replace('[triggery] ', ''));
}
