// @vitest-environment happy-dom
import { describeBinding } from 'binding-suite';
import { driver } from './support/driver.ts';

describeBinding('Solid', driver);
