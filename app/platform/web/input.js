// Turns the browser's keys, pointers and pastes into GLFW's events.
'use strict';

function listenToInput() {
  const [release, press] = [0, 1];
  const namedKeys = {
    ' ': 32, '+': 61, Escape: 256, Enter: 257, Tab: 258, Backspace: 259, Insert: 260, Delete: 261, ArrowRight: 262,
    ArrowLeft: 263, ArrowDown: 264, ArrowUp: 265, PageUp: 266, PageDown: 267, Home: 268, End: 269, F1: 290, F2: 291,
    F5: 294, Shift: 340, Control: 341, Meta: 341,
  };
  const isCommand = (event) => (event.ctrlKey || event.metaKey) && !event.altKey;
  const modifiers = (event) => (event.shiftKey ? 1 : 0) | (isCommand(event) ? 2 : 0);
  const codeOf = (event) => namedKeys[event.key] ?? (/^[!-~]$/.test(event.key) ? event.key.toUpperCase().charCodeAt(0) : null);
  const listen = (type, handle) => addEventListener(type, (event) => {
    event.stopPropagation();
    handle(event);
    page.wake();
  }, {capture: true, passive: false});
  // macOS reports no release of a key while Command is down, so each press is given whole.
  const tap = (code, held) => [press, release].forEach((action) => Module.key(code, action, held));

  listen('keydown', (event) => {
    const code = codeOf(event);
    const isForBrowser = isCommand(event) ? /^[vrlt]$/i.test(event.key) : /^F([346-9]|1\d)$/.test(event.key);
    if (isForBrowser) return;
    event.preventDefault();
    if (code >= 340) Module.key(code, press, modifiers(event));
    else if (code !== null) tap(code, modifiers(event));
    if ([...event.key].length === 1 && !isCommand(event)) Module.character(event.key.codePointAt(0));
  });
  listen('keyup', (event) => codeOf(event) >= 340 && Module.key(codeOf(event), release, 0));
  listen('paste', (event) => {
    page.clipboard = event.clipboardData.getData('text/plain');
    tap('V'.charCodeAt(0), 2);
  });

  // One finger is the mouse, and two scroll.
  const fingers = new Map();
  const move = (event) => Module.motion(event.clientX * page.ratio, event.clientY * page.ratio);
  const buttonOf = (event) => [0, 2, 1][event.button] ?? 3;
  const leave = () => Module.motion(-1e6, -1e6);
  listen('pointerdown', (event) => {
    canvas.focus();
    fingers.set(event.pointerId, event);
    if (!event.isPrimary) {
      leave();
      Module.button(0, release);
      return;
    }
    canvas.setPointerCapture(event.pointerId);
    move(event);
    Module.button(buttonOf(event), press);
  });
  listen('pointermove', (event) => {
    const before = fingers.get(event.pointerId);
    if (before) fingers.set(event.pointerId, event);
    if (!event.isPrimary) return;
    move(event);
    if (before && fingers.size > 1) Module.wheel((event.clientX - before.clientX) / 80, (event.clientY - before.clientY) / 80);
  });
  for (const type of ['pointerup', 'pointercancel']) {
    listen(type, (event) => {
      fingers.delete(event.pointerId);
      Module.button(type === 'pointerup' ? buttonOf(event) : 0, release);
    });
  }
  listen('pointerleave', (event) => event.pointerType === 'mouse' && leave());
  listen('wheel', (event) => {
    event.preventDefault();
    const notch = event.deltaMode === 0 ? 100 : 3;
    Module.wheel(-event.deltaX / notch, -event.deltaY / notch);
  });
  for (const type of ['contextmenu', 'touchstart', 'touchmove', 'touchend']) listen(type, (event) => event.preventDefault());
}
