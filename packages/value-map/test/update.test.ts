import { updateContract } from '@relmap/test-kit';
import { ValueMap } from '../src/index.js';

updateContract('ValueMap', ValueMap, {
  arrange: (entries) => entries,
  spying: (spy) => ({ key: (n) => (spy(), n) }),
  onlyNumbers: { hasher: { isValid: (key) => typeof key === 'number', hash: Number } },
});
