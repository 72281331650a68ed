// The pitfalls that the page on React and Redux names, on the real libraries.
import { configureStore, createSlice, current } from '@reduxjs/toolkit';
import { ConflictError, ImmutableIndexedMap, patch } from '@relmap/immutable-indexed-map';
import { createReplacer, createReviver, forDevalue } from '@relmap/json';
import * as devalue from 'devalue';
import { produce } from 'immer';
import { expect, it } from 'vitest';
import { reactive } from 'vue';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';

const ById = ImmutableIndexedMap.createContext({ id: (record) => record.id });
const BySlug = ById.unique('bySlug', (record) => record.slug);
const CLASHING = [1, 2].map((id) => ({ id, slug: 'crash' }));

it('starts a Zustand store empty if its records now conflict, and tells only onRehydrateStorage', () => {
  const errors = [];
  const open = (context) =>
    createStore(
      persist(() => ({ records: context.empty() }), {
        name: 'clashing',
        storage: createJSONStorage(() => sessionStorage, {
          reviver: createReviver({ ImmutableIndexedMap: context }),
        }),
        onRehydrateStorage: () => (_, error) => error && errors.push(error),
      }),
    );
  open(ById).setState({ records: ById.from(CLASHING) });
  expect([open(BySlug).getState().records.size, errors]).toEqual([0, [expect.any(ConflictError)]]);
  expect(open(ById).getState().records.size).toBe(2);
});

it('throws a conflict from dispatch, and keeps the state', () => {
  const { actions, reducer } = createSlice({
    name: 'records',
    initialState: { records: BySlug.from([CLASHING[0]]) },
    reducers: { put: (state, { payload }) => void (state.records = state.records.put(payload)) },
  });
  const store = configureStore({ reducer, middleware: () => [] });
  const before = store.getState();
  expect(() => store.dispatch(actions.put(CLASHING[1]))).toThrow(ConflictError);
  expect(store.getState()).toBe(before);
});

it("keeps an immer draft after it is revoked, unless it is given the draft's current value", () => {
  const save = (copy) =>
    produce({ form: { id: 1, labels: ['bug'] }, records: ById.empty() }, (draft) => {
      draft.records = draft.records.put(copy(draft.form));
    }).records.get(1).labels[0];
  expect(() => save((form) => ({ ...form }))).toThrow('revoked');
  expect(save(current)).toBe('bug');
});

it('restores two maps in their own contexts, under names of their own', () => {
  const kinds = { ById, BySlug };
  const maps = [ById.empty(), BySlug.from([CLASHING[0]])];
  const restored = JSON.parse(JSON.stringify(maps, createReplacer(kinds)), createReviver(kinds));
  expect(restored.map((map, at) => map.context === maps[at].context)).toEqual([true, true]);
});

it('patches a replica that has Dates through devalue', () => {
  const before = ById.from([{ id: new Date(1) }]);
  const after = before.batch({ put: [{ id: new Date(2) }], delete: [new Date(1)] });
  const changes = devalue.parse(devalue.stringify(before.diff(after).toArray()));
  expect([...patch(before, changes).keys()]).toEqual([new Date(2)]);
});

it('keeps Vue out of a map that comes back from a cycle', () => {
  const record = { id: 1 };
  record.map = ById.from([record]);
  const { reducers, revivers } = forDevalue({ ImmutableIndexedMap: ById });
  const map = devalue.parse(devalue.stringify(record.map, reducers), revivers);
  expect(reactive({ map }).map.put(map.get(1)) === map).toBe(true);
});
