// The settings and the autosave, in the browser's local storage.
'use strict';
/* global launch */
/* exported storage */

var storage = {
  // What has been saved on this visit, whether or not the browser took it.
  latest: new Map(),

  load(key) {
    try { return localStorage.getItem(key); } catch { return null; }
  },
  save(key, text) {
    storage.latest.set(key, text);
    try {
      localStorage.setItem(key, text);
      return true;
    } catch { return false; }
  },
  remove(key) {
    storage.latest.delete(key);
    try { localStorage.removeItem(key); } catch { /* Then it was never stored. */ }
  },

  slots: Array.from({length: 16}, (_, k) => `pivotlab-autosave-${k + 1}`),

  // Each tab holds an autosave of its own. A reloaded tab keeps its slot; a new one takes the latest that is free.
  // A slot's mark is the time at which a tab was last seen on it, negated once that tab has gone.
  takeAutosaveSlot() {
    if (launch.slot) return launch.slot;
    const mark = (slot) => Number(storage.load(slot + '.mark'));
    const free = storage.slots.filter((slot) => mark(slot) < Date.now() - 180000);
    free.sort((a, b) => Math.abs(mark(b)) - Math.abs(mark(a)));
    let slot = free[0] ?? storage.slots[0];
    try {
      const own = sessionStorage.getItem('pivotlab-slot');
      if (own && (free.includes(own) || performance.getEntriesByType('navigation')[0]?.type === 'reload')) slot = own;
      sessionStorage.setItem('pivotlab-slot', slot);
    } catch { /* Without storage, saving says so. */ }
    const hold = () => storage.save(slot + '.mark', Date.now());
    hold();
    setInterval(hold, 20000);
    addEventListener('pageshow', hold);
    addEventListener('pagehide', () => storage.save(slot + '.mark', -Date.now()));
    return slot;
  },

  // The worksheets that can be had without the program, as texts that it opens.
  rescue() {
    const texts = (launch.slot ? [launch.slot] : storage.slots).flatMap((slot) => {
      try {
        const kept = (key) => storage.latest.get(key) ?? storage.load(key);
        const joined = (pieces) => pieces.map((piece) => piece.text ?? kept(`${slot}.${piece.part}.part`)).join('');
        return JSON.parse(kept(slot)).desks.map((desk) => desk.worksheet ?? joined(desk.pieces));
      } catch { return []; }
    });
    const links = [location.hash, launch.suspendData].map((text) => /#pivot=.*/.exec(text)?.[0]).filter(Boolean);
    return [...new Set([...texts, ...links])];
  },
};
