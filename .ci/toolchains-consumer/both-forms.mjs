import { createRuntime, createTrigger, setDefaultRuntime } from '@triggery/core';
import { TriggerRuntimeContext } from '@triggery/react';
import report from './report.cjs';
import required from './required.cjs';

export default {
  'import and require give one engine, default runtime and React context'() {
    const runtime = createRuntime();
    setDefaultRuntime(runtime);
    report.same(required.core.createTrigger === createTrigger, true);
    report.same(required.core.getDefaultRuntime() === runtime, true);
    report.same(required.react.TriggerRuntimeContext === TriggerRuntimeContext, true);
  },
};
