/**
 * Gives `target` a property that deep equality does not see, for what is not part of its contents.
 * It is writable, since a Proxy must return the exact value of a constant property, and so cannot
 * wrap it.
 */
export function hide(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true });
}
