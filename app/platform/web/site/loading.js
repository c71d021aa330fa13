// Fetches and starts the program, and says so if it cannot run.
'use strict';
/* global ENV, FS, app, canvas, course, launch, page, storage */
/* exported Module */

var Module = {
  canvas,
  printErr(text) {
    console.error(text);
    if (text.startsWith('pivotlab:')) loading.fail(text);
  },
  onAbort: () => loading.fail('PivotLab has stopped. Reload the page to go on from the last autosave.'),
  preRun() {
    for (const folder of ['/downloads', '/opened', '/site']) FS.mkdir(folder);
    FS.chdir('/opened');
    if (new URLSearchParams(location.search).has('landmarks')) ENV.PIVOTLAB_LANDMARKS = '/landmarks.json';
  },
  // From bytes, since a course system may not send .wasm with its proper type.
  instantiateWasm(imports, receive) {
    WebAssembly.instantiate(loading.program, imports).then(({instance}) => {
      loading.program = null;
      receive(instance);
    }, (error) => loading.fail(`This browser cannot run PivotLab: ${error.message}`));
    return {};
  },
};

const loading = {
  notice: document.getElementById('notice'),
  bar: document.querySelector('#notice progress'),

  async fetch(name, onProgress = () => {}) {
    const response = await fetch(name).catch(() => null);
    if (!response?.ok) throw new Error(`${name} could not be fetched` + (response ? ` (${response.status})` : ''));
    // The length of a compressed answer says nothing of what it unpacks to.
    const length = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
    const chunks = [];
    let size = 0;
    for (let reader = response.body.getReader(), part; !(part = await reader.read()).done; chunks.push(part.value))
      onProgress(size += part.value.length, length);
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  },

  fail(text) {
    const button = (textContent, onclick) => Object.assign(document.createElement('button'), {textContent, onclick});
    const work = storage.rescue();
    const download = () => work.forEach((worksheet, k) => page.offer(worksheet, `worksheet-${k + 1}.pivot`));
    app.hidden = loading.bar.hidden = true;
    loading.notice.hidden = false;
    document.getElementById('notice-text').textContent = text;
    document.getElementById('notice-actions').replaceChildren(
        ...(work.length > 0 ? [button('Download your work', download)] : []), button('Reload', () => location.reload()));
  },

  async start() {
    course.readLaunch();
    if (!page.hasWebGl()) {
      return loading.fail('PivotLab needs WebGL, and this browser has none, or it is switched off. ' +
          'Your work opens in another browser, or in PivotLab for the desktop.');
    }
    if (location.protocol === 'file:') return loading.fail('PivotLab must be opened from a web server, and not from a file.');
    loading.program = await loading.fetch('pivotlab.wasm', (size, length) => {
      // With no length to go by, the bar nears its end ever more slowly.
      loading.bar.value = length > 0 ? size / length : 1 - Math.exp(-size / 3e6);
    });
    const onerror = () => loading.fail('pivotlab.js could not be fetched.');
    document.head.append(Object.assign(document.createElement('script'), {src: 'pivotlab.js', onerror}));
    // A package is kept by its course system, and cannot report without a network.
    if (launch.as === 'course') return;
    try {
      await navigator.serviceWorker.register('offline.js');
    } catch { /* Without HTTPS or storage, it needs the network to start. */ }
  },
};

loading.start().catch((error) => loading.fail(`PivotLab could not be loaded: ${error.message}.`));
