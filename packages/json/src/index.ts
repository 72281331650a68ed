export { forDevalue, type DevalueCodec } from './devalue.js';
export { dataTypeOf, type Kinds, type Restorer } from './kinds.js';
export { createReviver } from './reviver.js';
export {
  forSuperjson,
  type Superjson,
  type SuperjsonTransformer,
  type Tagged,
} from './superjson.js';
