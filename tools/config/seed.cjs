// Property tests are the same in every run, unless SEED asks for other cases.
require('fast-check').configureGlobal({ seed: Number(process.env.SEED ?? 1) });
