export {
  DEVTOOLS_GLOBAL_KEY,
  DEVTOOLS_SOURCE,
  installDevtoolsBridge,
  type DevtoolsBridgeOptions,
  type DevtoolsMessage,
} from './bridge.ts';
