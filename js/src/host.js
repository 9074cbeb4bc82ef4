// All that differs between Node and browsers. Node's modules are not imported, so bundlers never look for them.

export const isNode = !!globalThis.process?.getBuiltinModule;

/** @param {URL} address */
async function download(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.url} answers with status ${response.status}`);
  return response;
}

/** @param {string} name */
export function readInNode(name) {
  return process.getBuiltinModule("node:fs").readFileSync(beside(`core/${name}`));
}

/** @typedef {"core" | "extras" | "steps"} ModuleName */

/**
 * Compiles a WebAssembly module. Machines, algorithms and steps are not in the core, since few programs need them.
 * @param {ModuleName} name
 */
export async function compile(name = "core") {
  if (isNode) return new WebAssembly.Module(readInNode(`${name}_bg.wasm`));
  const addresses = {
    core: new URL("./core/core_bg.wasm", import.meta.url),
    extras: new URL("./core/extras_bg.wasm", import.meta.url),
    steps: new URL("./core/steps_bg.wasm", import.meta.url),
  };
  const response = await download(addresses[name]);
  // Compiling during the download needs the right type, which not every host sends.
  const isTyped = response.headers.get("Content-Type") === "application/wasm";
  return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * The table of the last layer. It is not in the module, since few programs need it.
 * @param {"htm" | "qtm"} metric
 */
export async function lastLayerTable(metric) {
  if (isNode) return readInNode(`${metric}.txt`).toString();
  const addresses = { htm: new URL("./core/htm.txt", import.meta.url), qtm: new URL("./core/qtm.txt", import.meta.url) };
  return (await download(addresses[metric])).text();
}

/**
 * The address of a file, in a form that bundlers leave alone.
 * @param {string} name
 */
function beside(name) {
  const base = import.meta.url;
  return new URL(name, base);
}

/**
 * @typedef {object} Thread
 * @property {(message: unknown) => void} send
 * @property {(isBusy: boolean) => void} holdProcess says whether Node must wait for it before it exits
 * @property {() => void} stop
 */

/**
 * Starts `worker.js`.
 * @template Message
 * @param {(message: Message) => void} receive
 * @param {(why: string) => void} fail
 * @returns {Thread}
 */
export function startThread(receive, fail) {
  if (isNode) {
    // A worker refuses some of its parent's flags, such as --input-type.
    const worker = new (process.getBuiltinModule("node:worker_threads").Worker)(beside("worker.js"), { execArgv: [] });
    worker.on("message", receive).on("error", (error) => fail(String(error)));
    return {
      send: (message) => worker.postMessage(message),
      holdProcess: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
      stop: () => worker.terminate(),
    };
  }
  const worker = startInBrowser();
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = (event) => fail(event.message ?? "the worker's script cannot be loaded");
  return { send: (message) => worker.postMessage(message), holdProcess() {}, stop: () => worker.terminate() };
}

function startInBrowser() {
  const script = beside("worker.js");
  if (script.origin === location.origin || !script.protocol.startsWith("http")) {
    // Bundlers look for exactly this form.
    return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  }
  // A worker's own script must have the page's origin, but it may import from a CDN.
  const importer = new Blob([`import ${JSON.stringify(script)};`], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(importer), { type: "module" });
}
