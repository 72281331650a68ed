import { LENIENT, readOwnOptions } from '@relmap/core';
import { HashMap } from '@relmap/hash-map';
import {
  checkMapContext,
  factoriesOf,
  type Any,
  type ImmutableMapContext,
  type ImmutableMapContextLike,
} from '@relmap/immutable-core';
import { PersistentBiMap, type Context } from './persistent-bimap.js';

const typeTag = 'BiMap';

/** `inverse` is the context with the two sides swapped. It is made when it is first needed. */
function createLinkedContext<K, V>(
  keyValueContext: ImmutableMapContext<K>,
  valueKeyContext: ImmutableMapContext<V>,
  inverse?: Context<V, K>,
): Context<K, V> {
  const inverseContext = (): Context<Any, Any> =>
    Object.is(keyValueContext, valueKeyContext)
      ? context
      : (inverse ??= createLinkedContext(valueKeyContext, keyValueContext, context));
  const context: Context<K, V> = Object.freeze({
    typeTag,
    keyValueContext,
    valueKeyContext,
    ...factoriesOf(() => empty),
  });
  const empty: PersistentBiMap<Any, Any> = new PersistentBiMap(
    context,
    inverseContext,
    keyValueContext.empty<K, V>(),
    valueKeyContext.empty<V, K>(),
  );
  return context;
}

export function createContext<K, V>(options?: {
  keyValueContext?: ImmutableMapContextLike<K>;
  valueKeyContext?: ImmutableMapContextLike<V>;
}): Context<K, V> {
  readOwnOptions(typeTag, options, LENIENT, 'keyValueContext', 'valueKeyContext');
  const keyValueContext = options?.keyValueContext ?? HashMap.defaultContext<K>();
  const valueKeyContext = options?.valueKeyContext ?? HashMap.defaultContext<V>();
  checkMapContext(typeTag, 'keyValueContext', keyValueContext);
  checkMapContext(typeTag, 'valueKeyContext', valueKeyContext);
  return createLinkedContext(
    keyValueContext as ImmutableMapContext<K>,
    valueKeyContext as ImmutableMapContext<V>,
  );
}
