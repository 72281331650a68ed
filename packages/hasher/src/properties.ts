// The object hashers. They read an object's own properties, and another hasher reads the values.
import { kindOf, namesOf } from '@relmap/core';
import { combine } from './primitives.js';
import type { Equals, Hash } from './rows.js';

type Properties = Record<PropertyKey, unknown>;

/** An instance may keep state in hidden properties, as an Error does its message. */
export function propertiesOf(object: object): (string | symbol)[] {
  const names = namesOf(object);
  if (kindOf(object) === 'Object') return names;
  return Array.from(new Set([...Object.getOwnPropertyNames(object), ...names]));
}

export function hashProperties(object: object, hashValue: Hash, hashName: Hash): number {
  let sum = 0;
  for (const name of propertiesOf(object)) {
    sum = (sum + combine(hashName(name), hashValue((object as Properties)[name]))) | 0;
  }
  return combine(3, sum);
}

export function equalProperties(a: object, b: object, equals: Equals): boolean {
  const [ours, theirs] = [propertiesOf(a), new Set(propertiesOf(b))];
  return (
    ours.length === theirs.size &&
    ours.every(
      (name) => theirs.has(name) && equals((a as Properties)[name], (b as Properties)[name]),
    )
  );
}
