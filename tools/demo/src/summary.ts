import { Summary } from '@relmap/summary';
import { TreeList } from '@relmap/tree-map';
import { cities, type City } from './data.js';
import { list, number } from './format.js';

export function summary(): string[] {
  const byName = new TreeList(cities, { key: (city) => city.name });
  const population = Summary.max((city: City) => city.population);
  const typed = { prefix: 'Ber' };
  const names = population.top(byName, 3, typed).map((city) => city.name);
  const matches = number(byName.count(typed));
  return [
    `Summary: an autocomplete of '${typed.prefix}' offers the largest of ${matches} cities: ${list(names)}`,
  ];
}
