import { HashMap } from '@relmap/hash-map';
import {
  checkMapContext,
  createContext,
  type ContextBase,
  type PersistentMap,
} from '@relmap/immutable-core';
import type { BiMap } from './bimap.js';
import { PersistentBiMap } from './persistent-bimap.js';

const typeTag = 'BiMap';

/** `inverse` is the context with the two sides swapped. It is made when it is first needed. */
function createLinkedContext(
  keyValueContext: ContextBase,
  valueKeyContext: ContextBase,
  inverse?: ContextBase,
): ContextBase {
  const inverseContext = (): ContextBase =>
    keyValueContext === valueKeyContext
      ? context
      : (inverse ??= createLinkedContext(valueKeyContext, keyValueContext, context));
  const [byKey, byValue] = [keyValueContext.empty(), valueKeyContext.empty()] as PersistentMap[];
  const context: ContextBase = createContext(
    { typeTag, keyValueContext, valueKeyContext },
    (context) => new PersistentBiMap(context, inverseContext, byKey, byValue),
  );
  return context;
}

export function createBiMapContext(options?: BiMap.Options<unknown, unknown>): ContextBase {
  const keyValueContext = options?.keyValueContext ?? HashMap.defaultContext();
  const valueKeyContext = options?.valueKeyContext ?? HashMap.defaultContext();
  checkMapContext(typeTag, 'keyValueContext', keyValueContext);
  checkMapContext(typeTag, 'valueKeyContext', valueKeyContext);
  return createLinkedContext(keyValueContext, valueKeyContext);
}
