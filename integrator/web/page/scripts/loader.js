// A worker that fetches, unpacks and compiles the WebAssembly module. It hands over that, or nothing if it fails.

import start, { unpack } from "../module/unpack.js";

async function load() {
  const [response] = await Promise.all([
    fetch(new URL("../module/ratint_bg.wasm.lzma", import.meta.url)),
    start({ module_or_path: new URL("../module/unpack_bg.wasm", import.meta.url) }),
  ]);
  return WebAssembly.compile(new Uint8Array(unpack(new Uint8Array(await response.arrayBuffer()))));
}

postMessage(await load().catch(() => undefined));
close();
