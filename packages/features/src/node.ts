export {
  discoverApp,
  discoverFeatures,
  type DiscoveredApp,
  type DiscoverOptions,
} from './discovery/discover.ts';
