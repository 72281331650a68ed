/** The head of anything but a string. Through its `KEY` method, an object may be anywhere. */
export const NO_HEAD = -1;

/**
 * The first four characters of a string as one small integer. Keys with different heads are in
 * the order of their heads, so most steps of a search compare two integers in the node, and never
 * fetch a string from elsewhere in memory.
 */
export function headOf(key: unknown): number {
  if (typeof key !== 'string') return NO_HEAD;
  let head = 0;
  for (let index = 0; index < 4 && index < key.length; index++) {
    const code = Math.min(key.charCodeAt(index), 127);
    head |= code << (21 - 7 * index);
    // The code 127 stands for all higher characters too, so later characters cannot be used.
    if (code === 127) break;
  }
  return head;
}
