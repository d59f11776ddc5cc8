// What the build packs into every bundle: the core, and the code of the classic script.

import { initSync, unpack } from "#unpacker";

/**
 * The unpacker in hexadecimal, the packed core in base64, and the classic script up to the brace that closes its function.
 * `scripts/lib/bundle.mjs` puts this in front of the code.
 */
declare const PACKED: { unpacker: string; core: string; script: string };

type Decoder = (text: string) => Uint8Array<ArrayBuffer>;

/** Newer browsers have these built in, and much faster. */
const builtIn = Uint8Array as { fromBase64?: Decoder; fromHex?: Decoder };

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  // Ten times as fast as Uint8Array.from, and the first figure waits for it.
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function fromHexadecimal(text: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(text.length / 2).map((_, at) => Number.parseInt(text.slice(2 * at, 2 * at + 2), 16));
}

export function coreBytes(): Uint8Array {
  initSync({ module: (builtIn.fromHex ?? fromHexadecimal)(PACKED.unpacker) });
  const content = unpack((builtIn.fromBase64 ?? fromBase64)(PACKED.core));
  if (!content) throw new Error("this copy of the script is damaged");
  return content;
}

/** A script that does what dist/slow-nim.js does, for a page that must stand alone. */
export function classicScript(): string {
  return `${PACKED.script}})(${JSON.stringify(PACKED)});`;
}
