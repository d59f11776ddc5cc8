// Starts the WebAssembly core from the copy packed into this script.

import instantiate from "#core";

let started = false;

export async function startCore(packedWasm: string): Promise<void> {
  const binary = atob(packedWasm);
  const gzipped = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) gzipped[index] = binary.charCodeAt(index);
  const stream = new Response(gzipped).body?.pipeThrough(new DecompressionStream("gzip"));
  await instantiate({ module_or_path: await new Response(stream).arrayBuffer() });
  started = true;
}

export function assertReady(): void {
  if (!started) throw new Error("slow-nim is still starting: call this after `await SlowNim.ready`");
}
