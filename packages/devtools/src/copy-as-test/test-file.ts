// Writes a Vitest file that repeats an episode.
import type { ScopePath } from '@triggery/core/internal';
import { lineOf, type Captured } from '../recording/capture.ts';
import type { ActionCall, Fire, Run } from '../recording/run.ts';
import { isFiredByAction, type Episode } from './episode.ts';
import { createNamer, indent, listOf, literalOf, quote } from './literal.ts';

const MISSING = 'missing-required-condition:';

const FILL_IN = `function fillIn(what: string): never {
  throw new Error(\`Fill in \${what}\`);
}`;

const DEFERRED = `function deferred() {
  let settle!: { resolve(value: unknown): void; reject(error: Error): void };
  const promise = new Promise((resolve, reject) => (settle = { resolve, reject }));
  return { promise, ...settle };
}`;

const FAILURE = "new Error('It failed.')";

/** No event brings these about, so repeating the events does not. */
const OUTSIDE_CAUSES = /^(disabled$|trigger-|scope-closed$|runtime-disposed$|middleware:)/;

const STORE = `// TODO: Make your own store, in the state that it had, with this middleware.
const { middleware } = bindRedux().connect({ runtime });
const store = legacy_createStore(() => fillIn('your reducer'), applyMiddleware(middleware));`;

/** Code that is to run at a moment of the episode. */
interface Step {
  readonly at: number;
  /** That of the fire that it belongs to. */
  readonly serial: number;
  readonly code: string;
  readonly kind: 'fire' | 'mock' | 'answer';
}

class TestWriter {
  readonly #episode: Episode;
  readonly #triggerName = createNamer('Trigger');
  readonly #answerName = createNamer('Answer');
  readonly #placeName = createNamer('Scope');
  /** The variables that the code so far needs, each after those that it needs itself. */
  readonly declarations = new Set<string>();

  constructor(episode: Episode) {
    this.#episode = episode;
  }

  place(path: ScopePath): string {
    const last = path.at(-1);
    if (!last) return 'runtime';
    const name = this.#placeName(JSON.stringify(path), last.join(' '));
    const [scope, instance] = last.map((part) => literalOf(part, quote));
    this.declarations.add(
      `const ${name} = openScope(${this.place(path.slice(0, -1))}, ${scope}, ${instance});`,
    );
    return name;
  }

  /** The first arguments of a mock for a run's copy of its trigger. */
  target({ triggerId, setting }: Run): string {
    const name = this.#triggerName(triggerId, triggerId);
    this.declarations.add(`const ${name} = runtime.getTrigger(${quote(triggerId)})!;`);
    return `${this.place(setting?.path ?? [])}, ${name}`;
  }

  /** Run ids are counted afresh in the test. */
  #isRunId(text: string): boolean {
    return this.#episode.runs.some(({ id }) => id === text);
  }

  given(value: Captured | undefined, what: string): string {
    if (!value) return 'undefined';
    if (value.json === undefined)
      return `fillIn(${quote(`${what}: ${lineOf(value).slice(0, 80)}`)})`;
    return literalOf(JSON.parse(value.json), quote);
  }

  expected(name: string, payload: Captured | undefined): string {
    const anyId = (text: string) => (this.#isRunId(text) ? 'expect.any(String)' : undefined);
    if (!payload) return `[${quote(name)}, undefined]`;
    const value =
      payload.json === undefined
        ? 'expect.anything() /* TODO: It was not plain data. */'
        : literalOf(JSON.parse(payload.json), anyId);
    return value.includes('\n')
      ? listOf('[', [quote(name), value], ']')
      : `[${quote(name)}, ${value}]`;
  }

  fire({ eventName, payload, path, firedAt, serial }: Fire): Step {
    const value = this.given(payload, `the payload of ${eventName}`);
    const type = payload?.json && (Object(JSON.parse(payload.json)) as { type?: unknown }).type;
    const isAction = type === eventName && this.#episode.runs.some((run) => run.setting?.isBridged);
    const code = isAction
      ? `store.dispatch(${value});`
      : `${this.place(path)}.fire(${quote(eventName)}${payload ? `, ${value}` : ''});`;
    return { at: firedAt, serial, code, kind: 'fire' };
  }

  /** A mock for each condition's first value, and a step for each change. */
  conditions(): { mocks: string[]; steps: Step[] } {
    const [mocks, steps] = [[] as string[], [] as Step[]];
    const latest = new Map<string, { value: string; at: number; serial: number }>();
    const { runs, outsideFires } = this.#episode;
    const reads = runs.flatMap((run) =>
      run.conditions.map((read) => {
        const isAtGate = read.isEarly || run.status === 'skipped';
        return {
          ...read,
          run,
          at: isAtGate ? run.fire.firedAt : (run.startedAt ?? run.fire.firedAt),
        };
      }),
    );
    for (const { run, name, value: read, at } of reads.sort((a, b) => a.at - b.at)) {
      const { fire } = run;
      const port = `${this.target(run)}, ${quote(name)}`;
      const what = `the condition ${name}`;
      const value = run.setting ? this.given(read, what) : `fillIn(${quote(what)})`;
      const code = `mockCondition(${port}, ${value});`;
      const before = latest.get(port);
      latest.set(port, { value, at, serial: fire.serial });
      if (!before) mocks.push(code);
      if (!before || before.value === value) continue;
      // Any moment between the two reads will do, but that of an outside event is the plainest.
      const until = before.at <= fire.firedAt && before.serial !== fire.serial ? fire.firedAt : at;
      const isAtFire = until === fire.firedAt && outsideFires.includes(fire);
      steps.push({
        at: isAtFire ? until : (before.at + until) / 2,
        serial: fire.serial,
        code,
        kind: 'mock',
      });
    }
    for (const run of runs) {
      for (const name of run.setting?.required ?? []) {
        const port = `${this.target(run)}, ${quote(name)}`;
        if (latest.has(port) || run.reason === MISSING + name) continue;
        latest.set(port, { value: '', at: 0, serial: 0 });
        mocks.push(`mockCondition(${port}, undefined); // It is required, but was not read.`);
      }
    }
    return { mocks, steps };
  }

  /** The part of a mock that repeats one answer. One that took time adds a step. */
  #answer(call: ActionCall, steps: Step[]): string {
    const { name, state, result, isAsync, calledAt, answeredAt = Infinity } = call;
    const hasFailed = state === 'failed';
    const value = hasFailed ? FAILURE : this.given(result, `the answer of ${name}`);
    if (!isAsync && (calledAt === undefined || answeredAt < Infinity)) {
      return hasFailed
        ? `.mockImplementationOnce(() => {\n  throw ${value};\n})`
        : `.mockReturnValueOnce(${value})`;
    }
    if (answeredAt - calledAt! < 1)
      return `.mock${hasFailed ? 'Rejected' : 'Resolved'}ValueOnce(${value})`;
    if (answeredAt > this.#episode.endsAt + 1) return '.mockReturnValueOnce(new Promise(() => {}))';
    const variable = this.#answerName(`${steps.length}`, name);
    this.declarations.add(`const ${variable} = deferred();`);
    const code = `${variable}.${hasFailed ? 'reject' : 'resolve'}(${value});`;
    steps.push({ at: answeredAt, serial: 0, code, kind: 'answer' });
    return `.mockReturnValueOnce(${variable}.promise)`;
  }

  /** Each action gives the answers that it gave, in their order and at their times. */
  actions(): { mocks: string[]; steps: Step[] } {
    const callsByPort = new Map<string, ActionCall[]>();
    for (const run of this.#episode.runs) {
      for (const call of run.actions.filter(({ state }) => state !== 'dropped')) {
        if (
          run.setting?.isBridged &&
          call.payload?.json?.includes(`"type":${JSON.stringify(call.name)}`)
        )
          continue;
        const port = `${this.target(run)}, ${quote(call.name)}`;
        callsByPort.set(port, [...(callsByPort.get(port) ?? []), call]);
      }
    }
    const steps: Step[] = [];
    const mocks = [...callsByPort].map(([port, calls]) => {
      const answers = calls
        .sort((a, b) => (a.calledAt ?? 0) - (b.calledAt ?? 0))
        .map((call) => this.#answer(call, steps));
      const hasAnswers = answers.some((code) => code !== '.mockReturnValueOnce(undefined)');
      return `mockAction(${port}, vi.fn()${hasAnswers ? answers.join('') : ''});`;
    });
    return { mocks, steps };
  }

  /** The events that these runs' handlers fired. A store's actions are among the calls. */
  fired(runs: readonly Run[]): string[] {
    return runs
      .filter(({ setting }) => !setting?.isBridged)
      .flatMap((run) => run.fired.filter((event) => !isFiredByAction(run, event)))
      .sort((a, b) => a.fire.serial - b.fire.serial)
      .map(({ fire, during }) => {
        const doubt = during === undefined ? '' : ' /* TODO: Remove it if an action fired it. */';
        return this.expected(fire.eventName, fire.payload) + doubt;
      });
  }
}

/** A line for each way in which something other than the episode's events has ended a run. */
function gapsOf({ runs, outsideFires }: Episode): string[] {
  const fires = [...outsideFires, ...runs.flatMap(({ fired }) => fired.map(({ fire }) => fire))];
  const lines = runs.flatMap(({ triggerId, status, reason = '' }) => {
    const isCancelledByHand =
      reason === 'cancelled' && !fires.some(({ disturbed }) => disturbed.includes(triggerId));
    if (status === 'errored' || !(isCancelledByHand || OUTSIDE_CAUSES.test(reason))) return [];
    return `// TODO: Bring about what ended a run of ${quote(triggerId)} as ${quote(reason)}.`;
  });
  return [...new Set(lines)];
}

/** The steps in their order, with the time between them. */
function scriptOf(steps: Step[], endsAt: number): string[] {
  const lines: string[] = [];
  const start = Math.min(...steps.map(({ at }) => at));
  let now = 0;
  let last: Step['kind'] = 'mock';
  for (const { at, code, kind } of steps.sort((a, b) => a.at - b.at || a.serial - b.serial)) {
    const gap = Math.round(at - start) - now;
    const mustSettle = last === 'answer' || (last === 'fire' && kind !== 'fire');
    if (gap || mustSettle) lines.push(`await advance(${gap});`);
    lines.push(code);
    [now, last] = [now + gap, kind];
  }
  // One more, as rounding may have moved a timer past the end.
  return [...lines, `await advance(${Math.max(0, Math.ceil(endsAt - start) - now) + 1});`];
}

function importsFor(body: string, triggerIds: string[]): string {
  const used = (names: string[]): string =>
    names.filter((name) => new RegExp(`\\b${name}[(.]`).test(body)).join(', ');
  const imports = {
    '@triggery/core': used(['openScope']),
    '@triggery/redux/source': used(['bindRedux']),
    '@triggery/testing': used(['fakeScheduler', 'mockAction', 'mockCondition']),
    redux: used(['applyMiddleware', 'legacy_createStore']),
    vitest: used(['expect', 'test', 'vi']),
  };
  return [
    ...Object.entries(imports).flatMap(([from, names]) =>
      names ? `import { ${names} } from '${from}';` : [],
    ),
    '// Save this file beside its triggers, or correct their paths here.',
    ...triggerIds.map((id) => `import ${quote(`./${id}.trigger`)};`),
  ].join('\n');
}

export function writeTest(chosen: Run, episode: Episode): string {
  const writer = new TestWriter(episode);
  const { runs, outsideFires, endsAt, isCut } = episode;
  const own = runs.filter(({ triggerId }) => triggerId === chosen.triggerId);
  const conditions = writer.conditions();
  const fires = outsideFires.map((fire) => writer.fire(fire));
  const actions = writer.actions();
  const script = scriptOf([...conditions.steps, ...fires, ...actions.steps], endsAt);
  const fired = writer.fired(own);
  const requester = runs.find(({ mayHaveRequested }) => mayHaveRequested);
  const calls = own
    .flatMap(({ actions }) => actions.filter(({ state }) => state !== 'dropped'))
    .sort((a, b) => (a.calledAt ?? 0) - (b.calledAt ?? 0));
  const ended = own.filter(({ endedAt }) => endedAt !== undefined);
  const outcomeOf = ({ status, reason }: Run): string =>
    quote(status === 'errored' ? status : (reason ?? status));
  const id = quote(chosen.triggerId);

  const paragraphs = [
    [
      isCut && '// TODO: More happened than this test holds, so it may need mending.',
      'const calls: unknown[] = [];',
      "const { runtime, advance } = fakeScheduler({ triggers: 'all' });",
      `runtime.use({\n  name: 'calls',\n  onActionStart({ triggerId, actionName, payload }) {\n    if (triggerId === ${id}) calls.push([actionName, payload]);\n  },\n});`,
      fired.length &&
        `const fired: unknown[] = [];\nruntime.use({\n  name: 'fired',\n  onFire({ parentTriggerId, eventName, payload }) {\n    if (parentTriggerId === ${id}) fired.push([eventName, payload]);\n  },\n});`,
      runs.some(({ setting }) => setting?.isBridged) && STORE,
    ],
    [
      ...writer.declarations,
      ...conditions.mocks,
      ...actions.mocks,
      requester &&
        '// TODO: Requests are not recorded. Answer this one, or remove the stub if there is none.',
      requester &&
        `vi.stubGlobal('fetch', () => fillIn(${quote(`the request of ${requester.triggerId}`)}));`,
    ],
    [...gapsOf(episode), ...script],
    [
      `const outcomes = runtime.inspector\n  .entries()\n  .filter(({ triggerId }) => triggerId === ${id})\n  .sort((a, b) => Number(a.runId) - Number(b.runId))\n  .map(({ status, reason }) => (status === 'errored' ? status : (reason ?? status)));`,
      `expect(outcomes).toEqual(${listOf('[', ended.map(outcomeOf), ']')});`,
      `expect(calls).toEqual(${listOf(
        '[',
        calls.map((call) => writer.expected(call.name, call.payload)),
        ']',
      )});`,
      fired.length && `expect(fired).toEqual(${listOf('[', fired, ']')});`,
    ],
  ];
  const title = quote(`${chosen.triggerId} on ${chosen.fire.eventName}: ${chosen.status}`);
  const statements = paragraphs.map((lines) => lines.filter(Boolean).join('\n')).filter(Boolean);
  const body = `test(${title}, async () => {\n${indent(statements.join('\n\n'))}\n});`;
  const triggerIds = [...new Set(runs.map(({ triggerId }) => triggerId))];
  const helpers = [body.includes('fillIn(') && FILL_IN, actions.steps.length && DEFERRED];
  return `${[importsFor(body, triggerIds), ...helpers, body].filter(Boolean).join('\n\n')}\n`;
}
