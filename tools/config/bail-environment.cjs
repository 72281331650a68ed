// For mutation testing. One failed test kills a mutant, but Stryker cannot tell Jest to stop there.
const { TestEnvironment } = require('jest-environment-node');

let lastKilled;

module.exports = class extends TestEnvironment {
  handleTestEvent({ name, test }) {
    const mutant = process.env.__STRYKER_ACTIVE_MUTANT__;
    if (name === 'test_fn_failure') lastKilled = mutant;
    if (name === 'test_start' && mutant && mutant === lastKilled) test.mode = 'skip';
  }
};
