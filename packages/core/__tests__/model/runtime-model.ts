// Plays a scenario as the manual describes it, with no promises and no code of the engine.
import { ManualClock } from './clock.ts';
import {
  Observations,
  takeHeldRun,
  TRIGGER_IDS,
  type HeldRun,
  type Scenario,
  type Step,
} from './scenario.ts';
import { TriggerModel } from './trigger-model.ts';

export class RuntimeModel {
  clock = new ManualClock();
  seen = new Observations();
  held: HeldRun[] = [];
  private triggers: Map<string, TriggerModel>;

  constructor(public scenario: Scenario) {
    this.triggers = new Map(TRIGGER_IDS.map((id) => [id, new TriggerModel(id, this)]));
  }

  play(): Observations {
    for (const step of this.scenario.steps) {
      this.seen.step++;
      this.perform(step);
    }
    return this.seen;
  }

  private perform(step: Step): void {
    switch (step.type) {
      case 'work':
        return this.triggers.forEach((trigger) => trigger.fire(step.job, step.sync));
      case 'stop':
        return this.triggers.forEach((trigger) => trigger.fire('stop', step.sync));
      case 'dispose-runtime':
        return this.triggers.forEach((trigger) => trigger.dispose('runtime-disposed'));
      case 'release':
        this.runMicrotasks();
        return takeHeldRun(this.held, step.pick)?.release(step.fails);
      case 'advance': {
        const end = this.clock.time + step.ms;
        do this.runMicrotasks();
        while (this.clock.runNext(end));
        return;
      }
      default:
        this.triggers.get(step.trigger)!.perform(step);
    }
  }

  private runMicrotasks(): void {
    this.triggers.forEach((trigger) => trigger.runMicrotasks());
  }
}
