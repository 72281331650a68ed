export const number = (value: number): string => value.toLocaleString('en');

export const list = (items?: Iterable<string> | null): string => [...(items ?? [])].join(', ');
