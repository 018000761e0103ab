export { fromStore } from '@triggery/core/internal';
