const { fromStream } = require('@triggery/server/client');
const network = require('react-native/Libraries/EventEmitter/RCTDeviceEventEmitter').default;
const { requests } = require('./native-host.cjs');
const { same } = require('./report.cjs');

module.exports = {
  "the platform's signals have no reason, and its fetch has no stream"() {
    same(['reason' in new AbortController().signal, 'body' in new Response()], [false, false]);
  },

  async 'fromStream gives each event while the response is still open'() {
    const url = 'http://127.0.0.1/streams/news/all';
    const types = [];
    const stop = fromStream(url).subscribe(({ type }) => types.push(type));
    // Subscriptions that are made together connect together, a microtask later.
    await Promise.resolve();
    const [{ id }] = requests;
    network.emit('didReceiveNetworkResponse', [
      id,
      200,
      { 'Content-Type': 'text/event-stream' },
      url,
    ]);
    for (const text of ['data: {"type":"snapshot"}\n\ndata: {"ty', 'pe":"create"}\n\n']) {
      network.emit('didReceiveNetworkIncrementalData', [id, text, 0, -1]);
    }
    stop();
    same(types, ['snapshot', 'create']);
  },

  async 'fromStream refuses a bare path for good'() {
    const outcome = await new Promise((resolve) => {
      const onError = (error, { willRetry }) => resolve([/full address/.test(error), willRetry]);
      fromStream('/streams/news/all', { onError }).subscribe(() => {});
    });
    same(outcome, [true, false]);
  },
};
