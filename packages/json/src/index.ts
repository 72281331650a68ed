export { forDevalue, forSvelteKit, type DevalueCodec, type SvelteKitTransport } from './devalue.js';
export { dataTypeOf, type Kinds, type Matcher, type Restorer } from './kinds.js';
export { createReplacer, createReviver } from './plain.js';
export {
  forSuperjson,
  type Superjson,
  type SuperjsonTransformer,
  type Tagged,
} from './superjson.js';
