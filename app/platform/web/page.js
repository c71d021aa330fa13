// The browser's side of the program: frames, size, files, clipboard, links and storage.
'use strict';

/* global ENV, FS, GLFW, listenToInput */

const canvas = document.getElementById('canvas');
const keyboard = document.getElementById('keyboard');
const notice = document.getElementById('notice');
const tell = (text) => { notice.hidden = false; notice.textContent = text; };

var Module = {
  canvas,
  printErr: (text) => { console.error(text); if (text.startsWith('pivotlab:')) tell(text); },
  onAbort: () => tell('PivotLab has stopped. Reload the page to go on from the last autosave, if there is one.\n' +
                      'If it never starts, open it from a web server and not from a file.'),
  preRun: () => {
    for (const folder of ['/downloads', '/opened']) FS.mkdir(folder);
    if (location.search === '?landmarks') ENV.PIVOTLAB_LANDMARKS = '/landmarks.json';
  },
};

var page = {
  ratio: 1,
  clipboard: '',

  hasWebGl: () => document.createElement('canvas').getContext('webgl') !== null,
  address: () => location.href.split(/[?#]/)[0],

  start() {
    notice.hidden = true;
    listenToInput();
    addEventListener('resize', page.fit);
    addEventListener('hashchange', page.openLink);
    // The browser asks before it leaves a page whose work could not be stored.
    addEventListener('beforeunload', (event) => {
      if (!Module.keepWork()) event.preventDefault();
      page.wake();
    });
    addEventListener('pagehide', () => Module.keepWork());
    document.addEventListener('visibilitychange', () => Module.keepWork());
    addEventListener('dragover', (event) => event.preventDefault(), true);
    addEventListener('drop', (event) => {
      event.preventDefault();
      event.stopPropagation();
      page.openFiles(event.dataTransfer.files);
    }, true);
    page.fit();
    page.openLink();
    keyboard.focus();
  },

  // One turn for each of the browser's frames while there is work, and none while there is not.
  wake() {
    page.frame ||= requestAnimationFrame(() => {
      page.frame = 0;
      clearTimeout(page.timer);
      const seconds = Module.turn();
      if (seconds === 0) page.wake();
      if (seconds > 0) page.timer = setTimeout(page.wake, seconds * 1000);
    });
  },

  // The canvas has one pixel for each of the screen's.
  fit() {
    page.ratio = devicePixelRatio;
    canvas.width = GLFW.active.width = Math.round(innerWidth * page.ratio);
    canvas.height = GLFW.active.height = Math.round(innerHeight * page.ratio);
    matchMedia(`(resolution: ${page.ratio}dppx)`).addEventListener('change', page.fit, {once: true});
    Module.refresh();
    page.wake();
  },

  setPointer(name) {
    canvas.style.cursor = name;
  },

  setFullScreen(on) {
    // The browser takes Esc for itself, and then the presentation ends too, as with F5.
    document.onfullscreenchange = () => on && !document.fullscreenElement && dispatchEvent(new KeyboardEvent('keydown', {key: 'F5'}));
    const done = on ? document.documentElement.requestFullscreen?.() : document.fullscreenElement && document.exitFullscreen();
    done?.catch(() => {});
  },

  // The fragment is taken off, so that a reload returns to the work and not to the link.
  openLink() {
    if (!location.hash.startsWith('#pivot=')) return;
    Module.open(location.href);
    history.replaceState(null, '', location.pathname + location.search);
    page.wake();
  },

  async openFiles(files) {
    for (const file of [...files]) {
      // The program refuses anything over its limits, and need not be given more to do so.
      const megabytes = /\.zip$/i.test(file.name) ? 257 : 17;
      FS.writeFile('/opened/' + file.name, new Uint8Array(await file.slice(0, megabytes << 20).arrayBuffer()));
      Module.open('/opened/' + file.name);
      page.wake();
    }
  },

  pickFiles() {
    page.picker = Object.assign(document.createElement('input'), {type: 'file', multiple: true});
    page.picker.onchange = () => page.openFiles(page.picker.files);
    page.picker.click();
  },

  download(path) {
    if (FS.isDir(FS.stat(path).mode)) {
      for (const name of FS.readdir(path)) if (!name.startsWith('.')) page.download(path + '/' + name);
      return;
    }
    const href = URL.createObjectURL(new Blob([FS.readFile(path)], {type: 'application/octet-stream'}));
    const download = path.split('/').pop();
    FS.unlink(path);
    // Browsers drop downloads that come in a burst.
    page.nextDownload = Math.max(Date.now(), (page.nextDownload ?? 0) + 250);
    setTimeout(() => {
      Object.assign(document.createElement('a'), {href, download}).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    }, page.nextDownload - Date.now());
  },

  // A page that is not served over HTTPS has no navigator.clipboard.
  copy(text) {
    page.clipboard = text;
    const older = () => {
      document.addEventListener('copy', (event) => {
        event.clipboardData.setData('text/plain', text);
        event.preventDefault();
      }, {once: true});
      document.execCommand('copy');
    };
    navigator.clipboard ? navigator.clipboard.writeText(text).catch(older) : older();
  },

  load(key) {
    try { return localStorage.getItem(key); } catch { return null; }
  },

  save(key, text) {
    try {
      localStorage.setItem(key, text);
      return true;
    } catch { return false; }
  },

  // Each tab holds an autosave of its own. A reloaded tab keeps its slot; a new one takes the latest that is free.
  // A slot's mark is the time at which a tab was last seen on it, negated once that tab has gone.
  takeAutosaveSlot() {
    const slots = Array.from({length: 16}, (_, k) => `pivotlab-autosave-${k + 1}`);
    const mark = (slot) => Number(page.load(slot + '.mark'));
    const free = slots.filter((slot) => mark(slot) < Date.now() - 180000);
    free.sort((a, b) => Math.abs(mark(b)) - Math.abs(mark(a)));
    let slot = free[0] ?? slots[0];
    try {
      const own = sessionStorage.getItem('pivotlab-slot');
      if (own && (free.includes(own) || performance.getEntriesByType('navigation')[0]?.type === 'reload')) slot = own;
      sessionStorage.setItem('pivotlab-slot', slot);
    } catch { /* Without storage, saving says so. */ }
    const hold = () => page.save(slot + '.mark', Date.now());
    hold();
    setInterval(hold, 20000);
    addEventListener('pageshow', hold);
    addEventListener('pagehide', () => page.save(slot + '.mark', -Date.now()));
    return slot;
  },
};
