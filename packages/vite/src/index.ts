export { triggery, triggery as default, type TriggeryViteOptions } from './plugin.ts';
