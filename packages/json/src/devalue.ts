import { checkKinds, dataTypeOf, entriesOf, type Kinds } from './kinds.js';

/** The second arguments of devalue's `stringify` and `parse`. */
export interface DevalueCodec {
  /** For `stringify`. */
  readonly reducers: Record<string, (value: unknown) => unknown[] | false>;
  /** For `parse`. */
  readonly revivers: Record<string, (entries: unknown) => unknown>;
}

/** Teaches devalue the collections among `kinds`. It keeps all that devalue keeps. */
export function forDevalue(kinds: Kinds): DevalueCodec {
  const codec: DevalueCodec = { reducers: {}, revivers: {} };
  for (const [dataType, restorer] of checkKinds('forDevalue', kinds)) {
    codec.reducers[dataType] = (value) => dataTypeOf(value) === dataType && entriesOf(value);
    codec.revivers[dataType] = (value) => restorer.fromJSON({ dataType, value });
  }
  return codec;
}
