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
  ],
  options: { tsPreCompilationDeps: true, exclude: '(^|/)(node_modules|dist|temp|coverage)/' },
};
