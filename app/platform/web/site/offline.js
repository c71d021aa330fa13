// A service worker, by which the page starts with no network. The network comes first, so a new version is never held back.
'use strict';

const files = [
  './', 'index.html', 'page.css', 'loading.js', 'storage.js', 'course.js', 'mirror.js', 'keys.js', 'pointers.js', 'page.js',
  'pivotlab.js', 'pivotlab.wasm', 'pivotlab.svg', 'THIRD-PARTY-NOTICES.txt',
].map((name) => new URL(name, location).href);

const openCache = () => caches.open('pivotlab ' + files[0]);

// A server may have no page for a bare folder.
async function keepAll() {
  const cache = await openCache();
  await Promise.all([cache.add(files[0]).catch(() => {}), cache.addAll(files.slice(1))]);
}

async function answer(event, address) {
  const kept = () => openCache().then((cache) => cache.match(address), () => null);
  try {
    const response = await fetch(event.request);
    const copy = response.clone();
    if (response.ok) event.waitUntil(openCache().then((cache) => cache.put(address, copy)).catch(() => {}));
    return response.status < 500 ? response : await kept() ?? response;
  } catch {
    return await kept() ?? Response.error();
  }
}

addEventListener('install', (event) => event.waitUntil(keepAll().then(() => self.skipWaiting())));
addEventListener('fetch', (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method === 'GET' && files.includes(address)) event.respondWith(answer(event, address));
});
