import { queriesContract } from './queries-contract.js';

/**
 * Runs `queriesContract` on each kind of index. `create(kind, by, comp, records)` gives an index,
 * and a function that puts a record into its map.
 */
export function indexQueriesContract(
  name,
  api,
  create,
  kinds = ['unique', 'group', 'groupEach', 'sorted'],
) {
  for (const kind of kinds) {
    const by = kind === 'groupEach' ? (record) => [record.key] : (record) => record.key;
    const putsByIndex = new WeakMap();
    queriesContract(`${name}'s ${kind} index`, api, {
      ...(kind === 'sorted'
        ? { iterator: 'values', keyOf: (record) => record.key }
        : { keyOf: ([key]) => key }),
      from(keys, comp) {
        const stored = kind === 'unique' ? distinct(keys, comp ?? api.Comp.defaultComp()) : keys;
        const records = stored.map((key, id) => ({ id, key }));
        const [index, put] = create(kind, by, comp, records);
        putsByIndex.set(index, put);
        return index;
      },
      add: (index, key) => putsByIndex.get(index)({ id: -1, key }),
    });
  }
}

function distinct(keys, comp) {
  const compare = comp.compare ?? comp;
  const areEqual = (a, b) => a === b || compare(a, b) === 0;
  return keys.filter((key, at) => !keys.slice(0, at).some((other) => areEqual(other, key)));
}
