import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap, SetCollection } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { cities, extensions } from './data.js';
import { list, number } from './format.js';

export function manyToManyMap(): string[] {
  const formats = new ManyToManyMap(extensions);
  return [
    `ManyToManyMap: ${number(formats.size)} pairs of a media type and a file extension`,
    `.mp3 is ${list(formats.getByRight('mp3'))}; text/html is ${list(formats.getByLeft('text/html'))}`,
  ];
}

export function arrayMap(): string[] {
  const byCountry = ArrayMap.groupBy(cities, 'country');
  const largest = byCountry
    .filterValues((city) => city.population >= 1_000_000)
    .sortKeys((_a, _b, aCities, bCities) => bCities.length - aCities.length)
    .toEntries()
    .slice(0, 5);
  return [
    `ArrayMap: ${number(byCountry.valueCount())} cities grouped into ${byCountry.size} countries`,
    `most cities of a million or more: ${list(largest.map(([code, all]) => `${code} ${all.length}`))}`,
  ];
}

export function multiValueMap(): string[] {
  const countries = new MultiValueMap<string, string>(null, { valueType: SetCollection });
  for (const city of cities) countries.set(city.name, city.country);
  return [
    `MultiValueMap: the countries that use each of ${number(countries.size)} city names`,
    `Valencia: ${list(countries.get('Valencia'))}`,
  ];
}

export function oneToManyMap(): string[] {
  const types = new OneToManyMap(extensions);
  const before = types.getByMany('jpe');
  types.set('image/x-legacy', 'jpe');
  return [
    `OneToManyMap: ${number(types.sizeMany())} file extensions, each served as one media type`,
    `moving jpe away from ${String(before)} leaves it ${list(types.getByOne('image/jpeg'))}`,
  ];
}

export function biMap(): string[] {
  const usual = new BiMap<string, string>();
  for (const [type, extension] of extensions) usual.trySet(type, extension);
  return [
    `BiMap: ${number(usual.size())} media types, each paired with an extension of its own`,
    `image/png is .${String(usual.getByLeft('image/png'))}, and .wasm is ${String(usual.getByRight('wasm'))}`,
  ];
}

export function countingMap(): string[] {
  const closed: string[] = [];
  const feeds = new CountingMap<string, string>(null, {
    onRelease: (_feed, country) => closed.push(country),
  });
  const leases = cities
    .slice(0, 20)
    .map((city) => feeds.acquire(city.country, (country) => `news from ${country}`));
  const opened = feeds.size;
  for (const lease of leases.slice(10)) lease.release();
  return [
    `CountingMap: the 20 largest cities share ${opened} news feeds, one for each country`,
    `the smaller ten leave: ${list(closed)} close, and CN still has ${feeds.count('CN')} holders`,
  ];
}
