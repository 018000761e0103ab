// @vitest-environment happy-dom
import { describeBinding } from 'binding-suite';
import { createDriver } from './support/driver.tsx';
import { modes } from './support/render.tsx';

for (const { name, Mode } of modes) describeBinding(name, createDriver(Mode));
