import { NAME } from './change.js';
import { undo, type UndoLog } from './undo-log.js';

/** Runs the changes of one IndexedMap, one at a time, and each completely or not at all. */
export class Transactions {
  private isRunning = false;
  /** The writes of a failed change, if a key store threw while they were being undone. */
  private unfinishedUndo: UndoLog | undefined = undefined;

  constructor() {
    // Vue does not wrap a sealed object, so no effect comes to depend on this state.
    Object.seal(this);
  }

  /** Runs `change`, and undoes its writes if it throws. It first finishes any failed undo. */
  run<Result>(change: (log: UndoLog) => Result, removesEverything?: boolean): Result {
    if (this.isRunning) throw new TypeError(`${NAME}: it cannot change inside another change`);
    const log: UndoLog = [];
    this.isRunning = true;
    try {
      // A change that removes everything need not wait for an earlier change to be undone.
      if (this.unfinishedUndo && !removesEverything) {
        if (!undo(this.unfinishedUndo))
          throw new TypeError(
            `${NAME}: a key store fails to undo an earlier change. Try again, or call clear`,
          );
        this.unfinishedUndo = undefined;
      }
      const result = change(log);
      this.unfinishedUndo = undefined;
      return result;
    } catch (error) {
      if (!undo(log)) this.unfinishedUndo = (this.unfinishedUndo ?? []).concat(log);
      throw error;
    } finally {
      this.isRunning = false;
    }
  }
}
