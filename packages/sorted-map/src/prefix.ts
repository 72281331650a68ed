/** The prefix of anything but a string. Through its `KEY` method, an object may be anywhere. */
export const NO_PREFIX = -1;

/**
 * The first four characters of a string as one small integer. Keys with different prefixes are in
 * the order of their prefixes, so most steps of a search compare two integers in the node, and never
 * fetch a string from elsewhere in memory.
 */
export function prefixOf(key: unknown): number {
  if (typeof key !== 'string') return NO_PREFIX;
  let prefix = 0;
  for (let index = 0; index < 4 && index < key.length; index++) {
    const code = Math.min(key.charCodeAt(index), 127);
    prefix |= code << (21 - 7 * index);
    // 127 stands for many characters, so what follows it says nothing about the order.
    if (code === 127) break;
  }
  return prefix;
}
