import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** How many of the WeakRefs still have their targets after a full collection. */
export async function countAlive(refs) {
  // A WeakRef holds its target until the end of the task that made or read it.
  await setImmediate();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return refs.filter((ref) => ref.deref()).length;
}
