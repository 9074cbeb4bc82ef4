// The service worker. It stores the page's files, and gives them when the network does not.

/** The command fills this in. */
const SITE = { version: "", files: [""] };

const PREFIX = `superflip ${new URL(".", location.href)} `;
const STORE = PREFIX + SITE.version;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

worker.addEventListener("install", (event) => {
  const requests = SITE.files.map((name) => new Request(name, { cache: "no-cache" }));
  event.waitUntil(caches.open(STORE).then((store) => store.addAll(requests)).then(() => worker.skipWaiting()));
});

worker.addEventListener("activate", (event) => {
  const isOld = (/** @type {string} */ name) => name.startsWith(PREFIX) && name !== STORE;
  const cleared = caches.keys().then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))));
  event.waitUntil(cleared.then(() => worker.clients.claim()));
});

/** @param {Request} request */
async function fromStore(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const stored = await caches.match(address, { cacheName: STORE });
  // Some hosts redirect index.html to its folder, and a redirected answer cannot open a page.
  return stored ? new Response(stored.body, stored) : Response.error();
}

worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(fetch(event.request).catch(() => fromStore(event.request)));
});
