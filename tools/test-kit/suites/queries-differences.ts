const SORTED_INDEXES = ['IndexedMap', 'ImmutableIndexedMap', 'SortedGroups'].map(
  (name) => `${name}'s sorted index`,
);
const MUTABLE_INDEXES = ['unique', 'group', 'groupEach'].map(
  (kind) => `IndexedMap's ${kind} index`,
);
const PERSISTENT_INDEXES = MUTABLE_INDEXES.map((name) => `Immutable${name}`).concat(
  "SortedGroups's group index",
  "SortedGroups's groupEach index",
);
const ON_SORTED_MAP = ['SortedMap', "SortedMap's builder", 'SortedSet', ...PERSISTENT_INDEXES];

/** Each way in which the ordered types differ, and the types that do. In all else they agree. */
const KNOWN_DIFFERENCES = {
  // Entries with equal keys all stay, in the order of their arrival or of their ids.
  keepsTies: ['TreeList', ...SORTED_INDEXES],
  // A record whose key is `undefined` is in no index.
  leavesOutUndefined: [...SORTED_INDEXES, ...MUTABLE_INDEXES, ...PERSISTENT_INDEXES],
  // `page` goes on from the record `after`. The other types ignore that property.
  hasAfter: SORTED_INDEXES,
  // `undefined` is a sort key, so the record `after` may have it.
  takesUndefinedAfter: ["SortedGroups's sorted index"],
  // A comparator that never answers 0 gets a TypeError. Elsewhere identical keys are still equal.
  refusesNeverZero: PERSISTENT_INDEXES,
  // `keys`, `values` and `entries` once took no range, so they ignore an argument that is not one.
  iteratorIgnoresNonRange: ON_SORTED_MAP,
};

export const differencesOf = (name) =>
  Object.fromEntries(
    Object.entries(KNOWN_DIFFERENCES).map(([trait, names]) => [trait, names.includes(name)]),
  );
