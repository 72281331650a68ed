require('fast-check').configureGlobal({
  // Property tests are the same in every run, unless SEED asks for other cases.
  seed: Number(process.env.SEED ?? 1),
  // Nobody reads the failure that kills a mutant, so it is not worth shrinking.
  endOnFailure: '__STRYKER_ACTIVE_MUTANT__' in process.env,
});
