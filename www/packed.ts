// What the build packs into every bundle: the core, and the code of the classic script.

import { initSync, unpack } from "#unpacker";

/** All in base64. `scripts/lib/bundle.mjs` puts this in front of the code. */
declare const PACKED: { unpacker: string; core: string; script: string };

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  // Ten times as fast as Uint8Array.from, and the first figure waits for it.
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function unpacked(text: string): Uint8Array {
  initSync({ module: fromBase64(PACKED.unpacker) });
  const content = unpack(fromBase64(text));
  if (!content) throw new Error("this copy of the script is damaged");
  return content;
}

export function coreBytes(): Uint8Array {
  return unpacked(PACKED.core);
}

/** The text of dist/slow-nim.js, for a page that must stand alone. */
export function classicScript(): string {
  return `${new TextDecoder().decode(unpacked(PACKED.script))}(${JSON.stringify(PACKED)});`;
}
