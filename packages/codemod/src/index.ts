export { CodemodError } from './files/refusal.ts';
