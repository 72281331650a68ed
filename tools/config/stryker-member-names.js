// Stryker takes a quoted member name, such as 'relmap.table', for a string to mutate, and then
// crashes.
export const strykerPlugins = [
  {
    kind: 'Ignore',
    name: 'member-names',
    value: {
      /** @param {{ key: unknown; isStringLiteral(): boolean }} path */
      shouldIgnore: (path) => (path.key === 'key' && path.isStringLiteral() ? 'a name' : undefined),
    },
  },
];
