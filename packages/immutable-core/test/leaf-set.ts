// A set on the one leaf of `leaf-map.ts`, so that the code of the sets is tested on its own.
import * as core from '../src/index.js';
import { EMPTY, Leaf, PersistentLeafMap } from './leaf-map.js';

const typeTag = 'LeafSet';

/** It takes only strings, and ignores their case. */
class AnyCaseLeaf extends Leaf {
  find(root, key) {
    const isKey = (slot) => typeof slot === 'string' && slot.toLowerCase() === key?.toLowerCase?.();
    return root.findIndex(isKey);
  }

  set(root, key, value, edit) {
    if (typeof key !== 'string' && value === true) throw core.badKey(typeTag, 'list', key);
    return super.set(root, key, value, edit);
  }

  load() {
    return undefined;
  }
}

class PersistentLeafSet extends core.PersistentSet {
  create(map) {
    return new PersistentLeafSet(this.context, map);
  }

  mergeWith(root, { keepsOurs, keepsTheirs, keepsCommon }) {
    const theirs = this.map.withRoot(root);
    const kept = this.map.filter(([key]) => (theirs.has(key) ? keepsCommon : keepsOurs));
    return (keepsTheirs ? kept.addEntries(theirs) : kept).root;
  }
}

function createContext(options) {
  const blockSizeBits = core.checkBlockSize(typeTag, options?.blockSizeBits ?? 5, 1, 5);
  const mapContext = { typeTag, blockSizeBits, empty: () => empty };
  const tree = options?.anyCase ? new AnyCaseLeaf() : new Leaf(options?.spy);
  const empty = new PersistentLeafMap(mapContext, tree, EMPTY);
  return core.setContextOf(mapContext, PersistentLeafSet);
}

export const LeafSet = core.creatorsOf(createContext(), createContext);
