// ESLint's rules on cycles pass over imports of types, so this tool has the job.
module.exports = {
  forbidden: [
    {
      name: 'no-circles',
      comment: 'No two files import each other, even for types, or through others.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    {
      name: 'small-base',
      comment:
        "The base of core is what every map bundles, so it imports none of core's other folders.",
      severity: 'error',
      from: { path: '^packages/core/src/base/' },
      to: { pathNot: '^packages/core/src/base/' },
    },
  ],
  options: { tsPreCompilationDeps: true, exclude: '(^|/)(node_modules|dist|temp|coverage)/' },
};
