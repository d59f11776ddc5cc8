// What the build packs into every bundle: the core, and the code of the classic script.

import { decompress } from "fzstd";

/**
 * The core as Zstandard in base64, and the classic script up to the brace that closes its function.
 * `scripts/lib/bundle.mjs` puts it in front of the code.
 */
declare const PACKED: { core: string; script: string };

/** Newer browsers have this built in, and much faster. */
const builtIn = Uint8Array as { fromBase64?: (text: string) => Uint8Array };

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  // Ten times as fast as Uint8Array.from, and the first figure waits for it.
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The browser's own `DecompressionStream` would make the start asynchronous. */
export function coreBytes(): Uint8Array {
  return decompress((builtIn.fromBase64 ?? fromBase64)(PACKED.core));
}

/** A script that does what dist/slow-nim.js does, for a page that must stand alone. */
export function classicScript(): string {
  return `${PACKED.script}})(${JSON.stringify(PACKED)});`;
}
