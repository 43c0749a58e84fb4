import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeySet } from './key-set.ts';

test('it counts as a Set does', () => {
  const key = fc.oneof(fc.nat(70), fc.integer({ min: 3800, max: 3900 }), fc.maxSafeNat(), fc.nat(9).map(String));
  fc.assert(
    fc.property(fc.array(key, { size: 'large' }), (keys) => {
      const set = new KeySet();
      for (const each of keys) set.add(each);
      expect(set.size).toBe(new Set(keys).size);
    }),
  );
});
