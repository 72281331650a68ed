/** A callback that gets each item, its index, and a function that makes this item the last. */
export type Visitor<T, Result = void> = (item: T, index: number, halt: () => void) => Result;

/** The position of a `forEach`. Pass one to several calls to count and halt across them. */
export interface TraverseState {
  /** The index that the next item gets. */
  readonly currentIndex: number;
  /** Whether `halt` has been called. */
  readonly halted: boolean;
  /** Returns the current index, and moves on by one. */
  nextIndex(): number;
  /** Ends the traversal after the current item. It needs no `this`. */
  readonly halt: () => void;
  /** Goes back to the start, not halted. */
  reset(): void;
}

/** A new state, which counts from `startIndex`. */
export function TraverseState(startIndex = 0): TraverseState {
  const state = {
    currentIndex: startIndex,
    halted: false,
    nextIndex: () => state.currentIndex++,
    halt: () => {
      state.halted = true;
    },
    reset: () => {
      state.currentIndex = startIndex;
      state.halted = false;
    },
  };
  return state;
}
