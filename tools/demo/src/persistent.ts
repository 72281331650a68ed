import { SortedTableHashColumn } from '@relmap/table';
import { cities } from './data.js';
import { number } from './format.js';

export function table(): string[] {
  // Smallest first, so that a name used twice in one country keeps its largest city.
  const census = SortedTableHashColumn.from(
    cities.toReversed().map((city) => [city.country, city.name, city.population] as const),
  );
  const edited = census
    .updateAt('IS', 'Reykjavík', (people) => people + 1000)
    .set('AQ', 'Newcamp', 12);
  const show = (people?: number): string => (people === undefined ? 'nothing' : number(people));
  return [
    `Table: ${number(census.size)} populations by country and city name, edited in a new version`,
    ...census
      .diff(edited)
      .map(
        ({ type, row, column, before, after }) =>
          `${type} ${row} ${column}: ${show(before)} -> ${show(after)}`,
      ),
    `the older version still has ${show(census.get('IS', 'Reykjavík'))} for Reykjavík`,
  ];
}
