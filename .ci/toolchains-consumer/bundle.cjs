// `node bundle.cjs <name>` writes dist/<name>.js and its source map.
const { join } = require('node:path');

const name = process.argv[2];
const out = join(__dirname, 'dist', `${name}.js`);

function webpack() {
  const output = { filename: `${name}.js` };
  const config = { mode: 'production', entry: './app.mjs', devtool: 'source-map', output };
  require('webpack')(config, (error, stats) => {
    if (error) throw error;
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  });
}

async function metro(hasPackageExports, dev) {
  const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
  const config = mergeConfig(getDefaultConfig(__dirname), {
    // React Native's CLI adds this one.
    watchFolders: [__dirname],
    resolver: { unstable_enablePackageExports: hasPackageExports, useWatchman: false },
    // The rest keeps Metro to one quiet process that leaves nothing behind.
    cacheStores: [],
    fileMapCacheDirectory: __dirname,
    maxWorkers: 1,
    reporter: { update() {} },
  });
  const options = { entry: 'native-app.js', platform: 'android', dev, minify: !dev };
  await require('metro').runBuild(config, {
    ...options,
    out,
    sourceMap: true,
    sourceMapUrl: `${name}.js.map`,
    sourceMapOut: `${out}.map`,
  });
}

const bundlers = {
  webpack,
  'metro-with-exports': () => metro(true, false),
  'metro-without-exports': () => metro(false, true),
};
bundlers[name]();
