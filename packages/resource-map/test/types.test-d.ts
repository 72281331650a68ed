import { expectType } from '@relmap/test-kit/types';
import { inOrder } from '@relmap/tree-map';
import { ResourceMap, type Lease } from '../src/index.js';

const feeds = new ResourceMap({
  open: (topic: string) => Promise.resolve(topic.length),
  close: (feed) => feed.toFixed(),
});
expectType(feeds).toBe<ResourceMap<string, number>>();
expectType(feeds.acquire('tide')).toBe<Promise<Lease<number>>>();
expectType([...feeds.keys()]).toBe<string[]>();

// @ts-expect-error the values are numbers
feeds.discard('tide', 'tide');
// @ts-expect-error the keys are strings
feeds.invalidate(1);

expectType(new ResourceMap({ open: (key: string) => key.length, keys: inOrder() })).toBe<
  ResourceMap<string, number>
>();
