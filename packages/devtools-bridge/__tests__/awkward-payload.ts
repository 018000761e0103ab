export const markup = '<img src="x" onerror="document.title = 1">';

/** Everything that breaks `JSON.stringify` or structured cloning. Needs a DOM. */
export function awkwardPayload() {
  const payload = {
    markup,
    node: Object.assign(document.createElement('div'), { id: 'app' }),
    big: 10n,
    callback() {},
    get broken() {
      throw new Error('no reading');
    },
    huge: 'x'.repeat(10_000_000),
    self: {},
  };
  payload.self = payload;
  return payload;
}

export const awkwardPayloadAsShown = {
  markup,
  node: '[Node div#app]',
  big: '10n',
  callback: '[Function callback]',
  broken: '[Unreadable]',
  huge: `${'x'.repeat(10_000)}… 9990000 more characters`,
  self: '[Circular]',
};
