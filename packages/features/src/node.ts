export { discoverFeatures, type DiscoverOptions } from './discovery/discover.ts';
