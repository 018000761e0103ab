// Not for users. The Redux middleware and the React panel bundle this, and so need no bridge.
export { clip, toPlainData, toPlainRecord } from './plain-data.ts';
