// The browser's side of the program: frames, size, files, the clipboard and links.
'use strict';
/* global FS, GLFW, Module, course, launch, loading, mirror, isField, listenToKeys, listenToPointers */

const app = document.getElementById('app');
const canvas = document.getElementById('canvas');

var page = {
  ratio: 1,
  clipboard: '',
  // 'mouse' or 'touch', whichever was used last; empty after a key.
  pointer: matchMedia('(pointer: coarse)').matches ? 'touch' : '',
  keyboardHeight: 0,
  darkness: matchMedia('(prefers-color-scheme: dark)'),
  contrast: matchMedia('(prefers-contrast: more), (forced-colors: active)'),

  hasWebGl: () => document.createElement('canvas').getContext('webgl') !== null,
  address: () => location.href.split(/[?#]/)[0],
  surroundings: () => ({isDark: page.darkness.matches, wantsContrast: page.contrast.matches, keyboardHeight: page.keyboardHeight}),

  start() {
    document.getElementById('notice').hidden = true;
    app.hidden = false;
    // Emscripten's GLFW would keep Tab and Backspace from the page.
    removeEventListener('keydown', GLFW.onKeydown, true);
    listenToKeys();
    listenToPointers();
    mirror.listen();
    for (const target of [window, visualViewport]) target.addEventListener('resize', page.fit);
    visualViewport.addEventListener('scroll', page.fit);
    app.addEventListener('focusin', page.fit);
    for (const query of [page.darkness, page.contrast]) query.addEventListener('change', page.redraw);
    addEventListener('hashchange', () => launch.as === 'embedded' ? location.reload() : page.openLink());
    // The browser asks before it leaves a page whose work could not be stored.
    addEventListener('beforeunload', (event) => page.keepWork() || event.preventDefault());
    addEventListener('pagehide', () => {
      page.keepWork();
      course.leave();
    });
    document.addEventListener('visibilitychange', page.keepWork);
    canvas.addEventListener('webglcontextlost', () => {
      page.keepWork();
      loading.fail('The browser has taken its graphics away. Reload the page to go on.');
    });
    addEventListener('dragover', (event) => event.preventDefault(), true);
    addEventListener('drop', (event) => {
      if (event.dataTransfer.files.length === 0 && isField(event.target)) return;
      event.preventDefault();
      event.stopPropagation();
      Module.expectAnyFile();
      const dropped = [...event.dataTransfer.items].filter((item) => item.kind === 'file');
      page.openFiles(dropped.map((item) => item.webkitGetAsEntry()?.isDirectory ? item.webkitGetAsEntry() : item.getAsFile()));
    }, true);
    page.fit();
    if (launch.as === 'whole') page.openLink();
    // Inside another page, the focus is the reader's to give.
    if (parent === window) app.focus();
  },

  keepWork() {
    const isKept = Module.keepWork();
    page.wake();
    return isKept;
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
  redraw() {
    Module.refresh();
    page.wake();
  },
  // A phone opens its keyboard, or a file, only while a tap is being handled. So the turns cannot wait for frames.
  settle() {
    const end = performance.now() + 250;
    for (let turns = 0; page.pointer === 'touch' && turns < 6 && performance.now() < end && Module.turn() === 0;) ++turns;
  },

  // The program fills what a keyboard leaves of the window, with one pixel for each of the screen's.
  fit() {
    const field = page.pointer === 'touch' && isField(document.activeElement) ? document.activeElement : null;
    const keypad = document.getElementById('keypad');
    keypad.hidden = !field || !('numbers' in field.dataset);
    const visible = Math.min(Math.round(visualViewport.height * visualViewport.scale), innerHeight);
    const height = visible - keypad.offsetHeight;
    if (page.rest?.width !== innerWidth || !field || innerHeight > page.rest.height) page.rest = {width: innerWidth, height: innerHeight};
    const keyboardHeight = field && page.rest.height - visible > 100 ? (page.rest.height - height) * devicePixelRatio : 0;
    const top = visualViewport.scale < 1.01 ? visualViewport.offsetTop : 0;
    const size = String([innerWidth, height, top, keyboardHeight, devicePixelRatio]);
    if (size === page.size) return;
    if (!page.size || page.ratio !== devicePixelRatio)
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', page.fit, {once: true});
    Object.assign(page, {size, keyboardHeight, ratio: devicePixelRatio});
    Object.assign(app.style, {top: `${top}px`, height: `${visible}px`});
    app.style.setProperty('--height', `${height}px`);
    canvas.width = GLFW.active.width = Math.round(innerWidth * page.ratio);
    canvas.height = GLFW.active.height = Math.round(height * page.ratio);
    page.redraw();
    // A pane learns its new size a frame late, so the field is shown twice.
    for (const node of [document.activeElement, document.activeElement]) if (node?.dataset.id) mirror.send(node, 'reveal');
  },

  setPointer(name) {
    app.style.cursor = name;
  },

  setFullScreen(on) {
    // The browser takes Esc for itself, and then the presentation ends too, as with F5.
    document.onfullscreenchange = () => on && !document.fullscreenElement && app.dispatchEvent(new KeyboardEvent('keydown', {key: 'F5'}));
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

  // A File, or the entry of a dropped file or folder. Gives each path with its bytes, and a folder's with none.
  async read(item, path) {
    if (item.isDirectory) {
      const reader = item.createReader();
      const found = [[path]];
      for (let some; (some = await new Promise((...settle) => reader.readEntries(...settle))).length > 0;)
        for (const entry of some) found.push(...await page.read(entry, `${path}/${entry.name}`));
      return found;
    }
    const file = item.isFile ? await new Promise((...settle) => item.file(...settle)) : item;
    // The program refuses anything over its limits, and need not be given more to do so.
    const megabytes = /\.zip$/i.test(file.name) ? 257 : 17;
    return [[path, new Uint8Array(await file.slice(0, megabytes << 20).arrayBuffer())]];
  },
  remove(path) {
    if (!FS.analyzePath(path).exists) return;
    if (!FS.isDir(FS.stat(path).mode)) return FS.unlink(path);
    for (const name of FS.readdir(path)) if (name !== '.' && name !== '..') page.remove(`${path}/${name}`);
    FS.rmdir(path);
  },

  // All are read first, so that the program gets them together. It reports one that could not be read as missing.
  async openFiles(items) {
    const paths = items.map(({name}, k) => items.findIndex((other) => other.name === name) === k ? name : `${k}/${name}`);
    const found = await Promise.all(items.map((item, k) => page.read(item, paths[k]).catch(() => [])));
    paths.forEach(page.remove);
    for (const [path, bytes] of found.flat()) {
      FS.mkdirTree('/opened/' + (bytes ? path.slice(0, path.lastIndexOf('/') + 1) : path));
      if (bytes) FS.writeFile(path, bytes);
    }
    for (const path of paths) Module.open(path);
    page.wake();
  },

  pickFiles() {
    page.picker = Object.assign(document.createElement('input'), {type: 'file', multiple: true});
    page.picker.onchange = () => page.openFiles([...page.picker.files]);
    page.picker.click();
  },

  // The page's own files, for a package.
  async fetchSite(names) {
    let error = '';
    try {
      await Promise.all(names.map(async (name) => FS.writeFile('/site/' + name, await loading.fetch(name))));
    } catch (failure) {
      error = failure.message;
    }
    Module.takeSite('/site', error);
    page.redraw();
  },

  offer(bytes, download) {
    const href = URL.createObjectURL(new Blob([bytes], {type: 'application/octet-stream'}));
    // Browsers drop downloads that come in a burst.
    page.nextDownload = Math.max(Date.now(), (page.nextDownload ?? 0) + 250);
    setTimeout(() => {
      Object.assign(document.createElement('a'), {href, download}).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    }, page.nextDownload - Date.now());
  },

  download(path) {
    page.offer(FS.readFile(path), path.split('/').pop());
    FS.unlink(path);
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
};
