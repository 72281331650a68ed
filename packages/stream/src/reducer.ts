import { OptLazy } from './opt-lazy.js';
import type { Visitor } from './traverse-state.js';

/** A reusable recipe that turns many `Item`s into one `Result`. Run it with `stream.reduce`. */
export interface Reducer<Item, Result> {
  /** Begins one run, with a state of its own. */
  start(): { next: Visitor<Item>; result: () => Result };
}

/** Makes reducers. */
export const Reducer = {
  /**
   * A reducer that starts from `init`, feeds each item to `next`, and ends with `toResult`. If
   * `next` changes the state in place, make `init` a function, so that each run gets its own.
   *
   * @example
   * ```ts
   * const sum = Reducer.create(0, (total, n: number) => total + n, String);
   * Stream.of(1, 2, 3).reduce(sum); // => '6'
   * ```
   */
  create: <Item, Result, State = Result>(
    init: OptLazy<State>,
    next: (state: State, item: Item, index: number, halt: () => void) => State,
    // `NoInfer<State>`, in a form that TypeScript 5.0 knows. Without it an `init` of 0 keeps the
    // type `0`.
    toResult: (state: [State][State extends unknown ? 0 : never]) => Result,
  ): Reducer<Item, Result> => ({
    start() {
      let state = OptLazy(init);
      return {
        next: (item, index, halt) => {
          state = next(state, item, index, halt);
        },
        result: () => toResult(state),
      };
    },
  }),
};
