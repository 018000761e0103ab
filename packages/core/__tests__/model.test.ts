import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { interruptedScenarios, scenarios, STRATEGIES } from './model/arbitraries.ts';
import { Engine } from './model/engine.ts';
import { RuntimeModel } from './model/runtime-model.ts';
import type { Scenario } from './model/scenario.ts';

// For a longer search: MODEL_SEED=7 MODEL_RUNS=2000 vitest run --project core model
const SEARCH = {
  seed: Number(process.env.MODEL_SEED ?? 1),
  numRuns: Number(process.env.MODEL_RUNS ?? 100),
};

// Scenarios stack ports and act from aborted runs on purpose, and both warn.
beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterAll(() => vi.restoreAllMocks());

/** A `fireSync` may overtake a scheduled fire; nothing else may change the order in a lane. */
function expectStartsInFiringOrder({ seen }: Engine, { steps }: Scenario): void {
  for (const sync of [true, false]) {
    const fired = steps.flatMap((step) => ('job' in step && step.sync === sync ? step.job.id : []));
    for (const deliveries of Object.values(seen.deliveries)) {
      const started = deliveries
        .filter(({ moment, job }) => moment === 'start' && fired.includes(job))
        .map(({ job }) => job);
      expect(started).toEqual(fired.filter((job) => started.includes(job)));
    }
  }
}

function expectOneRecordPerPair({ seen, pairs }: Engine, { inspector }: Scenario): void {
  const recorded = Object.entries(seen.records).flatMap(([pair, all]) => all.map(() => pair));
  expect(recorded.sort()).toEqual(inspector ? [...pairs].sort() : []);
}

/** An interruption may dispose a trigger just before an event reaches it, so pairs are unknown. */
function expectOneRecordPerRun({ seen, started }: Engine, { inspector }: Scenario): void {
  expect(Object.values(seen.records).filter((all) => all.length > 1)).toEqual([]);
  if (inspector) expect(started.filter((run) => !seen.records[run])).toEqual([]);
}

async function expectNothingLeft(engine: Engine): Promise<void> {
  const { runtime, clock, seen } = engine;
  const seenAtDisposal = JSON.stringify(seen);
  const settled = vi.fn();
  void runtime.settled().then(settled);
  await engine.perform({ type: 'advance', ms: 0 });
  expect(settled).toHaveBeenCalled();
  await engine.releaseAll();
  expect(JSON.stringify(seen)).toBe(seenAtDisposal);
  expect(clock.timers).toEqual([]);
  expect(runtime.graph().triggers).toEqual([]);
  expect(runtime.getInspectorBuffer()).toEqual([]);
}

describe.each(['short', 'general'] as const)('on the %s path', (path) => {
  it.each(STRATEGIES)('%s does what the model does', async (strategy) => {
    const property = fc.asyncProperty(scenarios(path, strategy), async (scenario) => {
      const engine = new Engine(scenario);
      expect(await engine.play()).toEqual(new RuntimeModel(scenario).play());
      await expectNothingLeft(engine);
      expect(engine.staleCalls).toEqual([]);
      expectStartsInFiringOrder(engine, scenario);
      expectOneRecordPerPair(engine, scenario);
    });
    await fc.assert(property, SEARCH);
  });

  it('the invariants hold when actions call back into the engine', async () => {
    const property = fc.asyncProperty(interruptedScenarios(path), async (scenario) => {
      const engine = new Engine(scenario);
      await engine.play();
      await expectNothingLeft(engine);
      expect(engine.staleCalls).toEqual([]);
      expectOneRecordPerRun(engine, scenario);
    });
    await fc.assert(property, { ...SEARCH, numRuns: SEARCH.numRuns * 3 });
  });
});

it('generates scenarios that reach every way for an event to end', () => {
  const endings = new Set<string>();
  for (const strategy of STRATEGIES) {
    for (const scenario of fc.sample(scenarios('general', strategy), SEARCH)) {
      const { records } = new RuntimeModel(scenario).play();
      for (const { ending } of Object.values(records).flat()) endings.add(ending);
    }
  }
  const cancellations = [
    'cancelled',
    'trigger-disabled',
    'trigger-replaced',
    'trigger-disposed',
    'runtime-disposed',
  ];
  const skips = [
    'disabled',
    'missing-required-condition:user',
    'when',
    'debounced',
    'concurrency-take-first',
    'concurrency-exhaust',
    'concurrency-queue-latest',
    'queue-full',
  ];
  const aborts = ['superseded-by-latest', 'timeout'];
  expect(endings).toEqual(
    new Set([
      'fired',
      'errored',
      ...[...skips, ...cancellations].map((reason) => `skipped: ${reason}`),
      ...[...aborts, ...cancellations].map((reason) => `aborted: ${reason}`),
    ]),
  );
});
