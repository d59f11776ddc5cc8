// NIM(5,3) in WebAssembly, as src/main.rs does it natively.

const MAX = 48;
const RULES = { k: 3 };

export async function solve() {
  await SlowNim.ready;
  const start = performance.now();
  SlowNim.grundy(Array(5).fill(MAX), RULES);
  return performance.now() - start;
}

/** FNV-1a over every Grundy value, in the order of src/main.rs. */
export function checksum() {
  let hash = 0x811c9dc5;
  const visit = (piles, ceiling) => {
    if (piles.length === 5) hash = Math.imul(hash ^ SlowNim.grundy(piles, RULES), 0x01000193);
    else for (let pile = 0; pile <= ceiling; pile++) visit([pile, ...piles], pile);
  };
  visit([], MAX);
  return hash >>> 0;
}
