import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { SortedTableHashColumn } from '@relmap/table';
import { cities, type City } from './data.js';
import { list, number } from './format.js';

const Cities = ImmutableIndexedMap.createContext({ id: (city: City) => city.cityId })
  .group('byCountry', (city) => city.country)
  .sorted('bySize', (city) => [city.country, -city.population]);

type Version = ReturnType<typeof Cities.empty>;

const largestInIceland = ({ indexes }: Version): City[] =>
  indexes.bySize.page({ prefix: ['IS'], limit: 3 });

const ranking = (version: Version): string =>
  list(largestInIceland(version).map((city) => city.name));

export function immutableIndexedMap(): string[] {
  const first = Cities.from(cities);
  const [, , third] = largestInIceland(first);
  const history = [first, first.update(third.cityId, (city) => ({ ...city, population: 200_000 }))];
  const undone = history.pop() as Version;
  const [current] = history;

  const countries = current.indexes.byCountry;
  const shared = countries
    .stream()
    .filter(([code, group]) => undone.indexes.byCountry.get(code) === group);
  const changes = current
    .diff(undone)
    .map(({ type, before }) => `${type} ${before?.name ?? ''}`)
    .toArray();
  return [
    `ImmutableIndexedMap: ${number(current.size)} cities by country and by size, with every version kept`,
    `a version: ${third.name} grows to 200,000, and Iceland has ${ranking(undone)}`,
    `an undo: it has ${ranking(current)} again`,
    `a diff: ${list(changes)}; ${shared.count()} of ${countries.size} countries are the same object in both`,
  ];
}

export function table(): string[] {
  // Smallest first, so that a name used twice in one country keeps its largest city.
  const census = SortedTableHashColumn.from(
    cities.toReversed().map((city) => [city.country, city.name, city.population] as const),
  );
  const edited = census.updateAt('IS', 'Reykjavík', (people) => people + 1000);
  const [before, after] = [census, edited].map((each) => number(each.get('IS', 'Reykjavík', 0)));
  return [
    `Table: ${number(census.size)} populations by country and city name, edited in a new version`,
    `Reykjavík has ${after} in the new version, and still ${before} in the older one`,
  ];
}
