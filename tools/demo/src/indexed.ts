import { IndexedMap } from '@relmap/indexed-map';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { cities as rows, type City } from './data.js';
import { list, number } from './format.js';

export function indexedMap(): string[] {
  const cities = new IndexedMap(rows, { id: (city) => city.cityId });
  const byName = cities.group((city) => [city.country, city.name], { keys: byValue() });
  const bySize = cities.unique((city) => [-city.population, city.cityId], { keys: inOrder() });

  const [oslo] = byName.get(['NO', 'Oslo']) ?? [];
  const placeOfOslo = (): number =>
    bySize.findIndex([-(cities.get(oslo.cityId) as City).population, oslo.cityId]) + 1;
  const before = placeOfOslo();
  const giants = Array.from(bySize.values({ lt: [-13_000_000] }), (city) => city.name);
  cities.put({ ...oslo, population: 1_000_000 });
  return [
    `IndexedMap: ${number(cities.size)} cities by id, by name in a ValueMap, and by size in a TreeMap`,
    `a compound key: ['US', 'Springfield'] finds ${byName.get(['US', 'Springfield'])?.size ?? 0} of them`,
    `a range: over 13 million people live in ${list(giants)}`,
    `a rank: Oslo is number ${before}, and one put of a million people makes it ${placeOfOslo()}`,
  ];
}
