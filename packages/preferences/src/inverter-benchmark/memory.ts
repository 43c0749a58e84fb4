const MOST_COLLECTIONS = 6;
/** Two readings of an idle heap differ by less. */
const SETTLED_BYTES = 4000;

/** Node's garbage collector, which is otherwise hidden behind a flag; `undefined` anywhere else. */
function collector(): (() => void) | undefined {
  const node = globalThis.process;
  // Bun and Deno pass for Node, but their figures leave out buffers or objects, depending on the version.
  if (!node?.getBuiltinModule || node.versions.bun || node.versions.deno) return undefined;
  if (globalThis.gc) return globalThis.gc;
  try {
    const v8 = node.getBuiltinModule('node:v8');
    v8.setFlagsFromString('--expose-gc');
    const collect = node.getBuiltinModule('node:vm').runInNewContext('gc');
    v8.setFlagsFromString('--no-expose-gc');
    return collect;
  } catch {
    return undefined;
  }
}

/** A function that tells the bytes in use, on the heap and in buffers; `undefined` where they cannot be told. */
export function memoryGauge(): (() => number) | undefined {
  const collect = collector();
  if (!collect) return undefined;
  return () => {
    // Buffers are released one collection after their owners, and some garbage later still.
    for (let [count, last] = [1, Infinity]; ; count++) {
      collect();
      const { heapUsed, external } = process.memoryUsage();
      const bytes = heapUsed + external;
      if (Math.abs(last - bytes) < SETTLED_BYTES || count === MOST_COLLECTIONS) return bytes;
      last = bytes;
    }
  };
}
