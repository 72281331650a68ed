// Reads a stream that is made of other streams. One loop with its own stack reads them all, so a
// chain of any length neither nests calls nor passes each item up through every `concat`.
import { checkIterable } from '@relmap/core';

export type Source<T> = Iterable<T> | undefined;

export function checkSource<T>(source: Source<T>): Iterable<T> {
  return source === undefined ? [] : checkIterable('Stream', source);
}

/** What a stage returns for an item that goes no further. */
export const SKIP = /* @__PURE__ */ Symbol();

/** Turns an item into the next one. It may pass items to `emit` instead, and return `SKIP`. */
export type Stage = (
  // Each stage has its own item type, which the method that added the stage has checked.
  item: never,
  index: number,
  halt: () => void,
  emit: (items: Iterable<unknown>) => void,
) => unknown;

/** The items of each of `sources` in turn, through `stage` if there is one. */
export class Pipeline {
  constructor(
    readonly sources: Iterable<unknown>[],
    readonly stage?: Stage,
  ) {}
}

/** One stage in one reading. */
interface Running {
  readonly apply: (item: unknown) => unknown;
  readonly next: Running | undefined;
}

/** A source that is being read, or waits its turn. */
interface Feed {
  readonly source: Iterable<unknown> | Pipeline;
  readonly into: Running | undefined;
  iterator?: Iterator<unknown>;
  isHalted?: boolean;
}

function start(stage: Stage, next: Running | undefined, feeds: Feed[]): Running {
  const firstFeed = feeds.length;
  const halt = (): void => {
    for (const feed of feeds.slice(firstFeed)) feed.isHalted = true;
  };
  const emit = (source: Iterable<unknown>): unknown => feeds.push({ source, into: next });
  let index = 0;
  return { apply: (item) => stage(item as never, index++, halt, emit), next };
}

export function* read(pipeline: Pipeline): Generator {
  const feeds: Feed[] = [{ source: pipeline, into: undefined }];
  try {
    for (let feed; (feed = feeds.at(-1));) {
      const { source } = feed;
      if (feed.isHalted) {
        feeds.pop()?.iterator?.return?.();
      } else if (source instanceof Pipeline) {
        feeds.pop();
        const into = source.stage ? start(source.stage, feed.into, feeds) : feed.into;
        for (const part of [...source.sources].reverse()) feeds.push({ source: part, into });
      } else {
        const step = (feed.iterator ??= source[Symbol.iterator]()).next();
        let item: unknown = step.done ? SKIP : step.value;
        if (step.done) feeds.pop();
        for (let at = feed.into; at && item !== SKIP; at = at.next) item = at.apply(item);
        if (item !== SKIP) yield item;
      }
    }
  } finally {
    for (const feed of feeds.reverse()) feed.iterator?.return?.();
  }
}
