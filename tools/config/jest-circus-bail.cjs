// For mutation testing: Jest's runner, but once a test has killed the mutant it runs no other,
// which Stryker cannot ask of Jest. Stryker takes only a runner with jest-circus in its name.
const circus = require('jest-circus/runner');
const { createEmptyTestResult } = require('@jest/test-result');

// Jest takes a file with no test for a crash.
const SKIPPED = { fullName: 'skipped', status: 'pending', ancestorTitles: [], failureMessages: [] };

const titlesOf = ({ name, parent }) => (parent ? [...titlesOf(parent), name] : []);

let lastKilled;

module.exports = async (...args) => {
  const [, config, environment, , testFilePath] = args;
  const mutant = process.env.__STRYKER_ACTIVE_MUTANT__;
  const isDead = () => mutant !== undefined && mutant === lastKilled;
  if (isDead()) return { ...createEmptyTestResult(), testFilePath, testResults: [SKIPPED] };

  const slowTests = new Set(config.testEnvironmentOptions.slowTests);
  const tellStryker = environment.handleTestEvent?.bind(environment);
  environment.handleTestEvent = (event, state) => {
    const { name, test } = event;
    if (name === 'test_fn_failure' || name === 'hook_failure') lastKilled = mutant;
    if (name === 'test_start' && (isDead() || slowTests.has(titlesOf(test).join(' '))))
      test.mode = 'skip';
    return tellStryker?.(event, state);
  };
  return (circus.default ?? circus)(...args);
};
