export {
  extractTrigger,
  type ExtractTriggerOptions,
  type ExtractTriggerResult,
} from './extract/index.ts';
export { CodemodError } from './files/refusal.ts';
