export { fromStore } from '@triggery/core/internal';
export { triggeryMiddleware } from './middleware.ts';
