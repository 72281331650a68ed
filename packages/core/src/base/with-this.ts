/** `callback`, bound to any `thisArg`. An engine inlines a plain call, but not `call`. */
export function withThis<Args extends unknown[]>(
  callback: (...args: Args) => void,
  thisArg: unknown,
): (...args: Args) => void {
  return thisArg === undefined ? callback : callback.bind(thisArg);
}
