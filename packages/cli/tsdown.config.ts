import shared from '../../tooling/tsdown.package.ts';

// The lint rules and the codemods' stub helpers are devDependencies, and so are bundled: were they
// dependencies, a package manager could look for them in the public registry.
export default {
  ...shared,
  // Only the part of the codemods that is left out needs these.
  deps: { neverBundle: [/^node:/, 'ts-morph', 'diff'] },
};
