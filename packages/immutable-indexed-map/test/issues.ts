import { ImmutableIndexedMap } from '../src/index.js';

export const ById = ImmutableIndexedMap.createContext({ id: (record) => record.id });

export const Issues = ById.unique('bySlug', (issue) => issue.slug)
  .group('byOwner', (issue) => issue.owner)
  .groupEach('byLabel', (issue) => issue.labels)
  .sorted('byDue', (issue) => issue.due, { where: (issue) => issue.open });

export const issue = (id, fields) => ({
  id,
  slug: `slug-${id}`,
  owner: 'ada',
  labels: [],
  due: id,
  open: true,
  ...fields,
});

export const idsOf = (records) => Array.from(records, (record) => record.id);
