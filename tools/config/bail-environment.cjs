// For mutation testing. One failed test kills a mutant, but Stryker cannot tell Jest to stop there.
const { TestEnvironment } = require('jest-environment-node');

let lastKilled;

const titlesOf = ({ name, parent }) => (parent ? [...titlesOf(parent), name] : []);

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.slowTests = new Set(config.projectConfig.testEnvironmentOptions.slowTests);
  }

  handleTestEvent({ name, test }) {
    const mutant = process.env.__STRYKER_ACTIVE_MUTANT__;
    if (name === 'test_fn_failure') lastKilled = mutant;
    if (name !== 'test_start') return;
    const isDead = mutant && mutant === lastKilled;
    if (isDead || this.slowTests.has(titlesOf(test).join(' '))) test.mode = 'skip';
  }
};
