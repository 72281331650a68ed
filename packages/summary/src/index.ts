export type { Rankable } from './measures.js';
export { Summary, type RankingSummary, type SummaryOptions } from './summary.js';
export type { SummaryMatch, SummaryRange, SummarySource } from './types.js';
export type { RangeQuery } from '@relmap/order';
