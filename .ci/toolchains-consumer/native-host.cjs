// Stands in for a phone on the Hermes shell. Only the native side is made up: `AbortController`,
// `fetch`, `XMLHttpRequest` and `URL` are React Native's own.
exports.requests = [];

globalThis.window = globalThis.self = globalThis;
globalThis.console = { log: print, warn: print, error: print, assert() {} };
globalThis.performance = { now: Date.now };

// The shell runs every timer at once, whatever its delay. No check waits for a long one.
const setShellTimeout = setTimeout;
globalThis.setTimeout = (callback, ms) => setShellTimeout(ms > 1000 ? () => {} : callback, ms);
// It also refuses to clear `undefined`, which React Native allows.
const clearShellTimeout = clearTimeout;
globalThis.clearTimeout = (handle) => handle && clearShellTimeout(handle);

const nativeModules = {
  PlatformConstants: { getConstants: () => ({}) },
  Networking: {
    sendRequest: (method, url, id) => exports.requests.push({ url, id }),
    abortRequest() {},
    addListener() {},
    removeListeners() {},
  },
};
globalThis.nativeModuleProxy = nativeModules;

require('react-native/Libraries/Core/setUpXHR');
