import { describeActions } from './behaviours/actions.ts';
import { describeAdoption } from './behaviours/adoption.ts';
import { describeChangingProviders } from './behaviours/changing-providers.ts';
import { describeConditions } from './behaviours/conditions.ts';
import { describeEvents } from './behaviours/events.ts';
import { describeHiding } from './behaviours/hiding.ts';
import { describeHotReplacement } from './behaviours/hot-replacement.ts';
import { describeInlineConditions } from './behaviours/inline-conditions.ts';
import { describeInlineTriggers } from './behaviours/inline-triggers.ts';
import { describeInspection } from './behaviours/inspection.ts';
import { describeInstances } from './behaviours/instances.ts';
import { describeNamedHooks } from './behaviours/named-hooks.ts';
import { describeProviders } from './behaviours/providers.ts';
import { describeRenders } from './behaviours/renders.ts';
import { describeReplacedFire } from './behaviours/replaced-fire.ts';
import { describeRunning } from './behaviours/running.ts';
import { describeScopes } from './behaviours/scopes.ts';
import { describeSources } from './behaviours/sources.ts';
import { describeTracking } from './behaviours/tracking.ts';
import type { Driver } from './driver.ts';
import { describeModes } from './modes.ts';
import { createStage } from './stage.ts';

/** Runs the suite against one binding. Call it from a test file that has a DOM. */
export function describeBinding(name: string, driver: Driver): void {
  describeModes(name, (mode) => {
    const stage = createStage(driver, mode);

    describeEvents(stage);
    describeConditions(stage);
    describeInlineConditions(stage);
    describeActions(stage);
    describeInlineTriggers(stage);
    describeSources(stage);
    describeNamedHooks(stage);
    describeRunning(stage);
    describeInspection(stage);
    describeProviders(stage);
    describeAdoption(stage);
    describeScopes(stage);
    describeInstances(stage);
    describeReplacedFire(stage);
    describeRenders(stage);
    describeHotReplacement(stage);
    if (driver.canHide) describeHiding(stage);
    if (driver.tracks) {
      describeChangingProviders(stage);
      describeTracking(stage);
    }
  });
}
