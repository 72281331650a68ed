// For mutation testing: Jest's runner, but it loads no more files once the mutant is dead. Stryker
// takes only a runner with jest-circus in its name.
const circus = require('jest-circus/runner');
const { createEmptyTestResult } = require('@jest/test-result');

// Jest takes a file with no test for a crash.
const SKIPPED = { fullName: 'skipped', status: 'pending', ancestorTitles: [], failureMessages: [] };

let lastKilled;

module.exports = async (...args) => {
  const mutant = process.env.__STRYKER_ACTIVE_MUTANT__;
  if (mutant && mutant === lastKilled) {
    return { ...createEmptyTestResult(), testFilePath: args[4], testResults: [SKIPPED] };
  }
  const result = await (circus.default ?? circus)(...args);
  lastKilled = result.numFailingTests > 0 ? mutant : undefined;
  return result;
};
