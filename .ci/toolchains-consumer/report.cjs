exports.same = (actual, expected) => {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}.`);
};

/** The last line is printed only if every check has ended and passed. */
exports.runChecks = async (checks) => {
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check();
      console.log(`ok: ${name}`);
    } catch (error) {
      return console.log(`FAILED: ${name}\n${error?.stack ?? error}`);
    }
  }
  console.log('All checks passed.');
};
