/**
 * Gives `target` a property that deep equality does not see, for what is no part of its contents.
 * It is writable, since a Proxy may not stand in for a constant's value.
 */
export function hide(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true });
}
