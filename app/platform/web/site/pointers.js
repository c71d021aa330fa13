// The mouse and fingers on the canvas. Buttons and fields take their own clicks, in mirror.js.
'use strict';
/* global Module, page, app, mirror, isField */
/* exported listenToPointers */

const isControl = (node) => node.matches('button, select, a, input, textarea');

// In the canvas's pixels.
function placeOf(event) {
  const corner = app.getBoundingClientRect();
  return {x: (event.clientX - corner.left) * page.ratio, y: (event.clientY - corner.top) * page.ratio};
}

const nowhere = {x: -1e6, y: -1e6};

function pointAt({x, y}) {
  Module.motion(x, y);
}

const mouse = {
  button: (event) => [0, 2, 1][event.button] ?? 3,
  pointerdown(event) {
    pointAt(placeOf(event));
    if (isControl(event.target)) return;
    app.focus();
    app.setPointerCapture(event.pointerId);
    Module.button(mouse.button(event), true);
  },
  pointermove: (event) => pointAt(placeOf(event)),
  pointerup: (event) => app.hasPointerCapture(event.pointerId) && Module.button(mouse.button(event), false),
  pointercancel: () => Module.button(0, false),
  pointerleave: () => pointAt(nowhere),
};

// One finger taps, scrolls, or drags as the mouse would. Two zoom a picture.
const touch = {
  fingers: new Map(),
  // 'tap' until the finger has moved; then 'swipe', 'drag' or 'pinch'. 'none' is a touch that only stops a glide.
  gesture: 'none',
  glide: 0,

  pointerdown(event) {
    const at = placeOf(event);
    if (event.isPrimary) touch.fingers.clear();
    touch.fingers.set(event.pointerId, at);
    if (touch.gesture === 'drag') Module.button(0, false);
    if (!event.isPrimary) {
      touch.gesture = 'pinch';
      return;
    }
    Object.assign(touch, {gesture: touch.glide ? 'none' : 'tap', start: at, target: event.target, trail: []});
    // The last tap goes on marking its place only until the next.
    pointAt(nowhere);
    cancelAnimationFrame(touch.glide);
    touch.glide = 0;
  },

  begin(at) {
    const [right, down] = [at.x - touch.start.x, at.y - touch.start.y];
    if (Math.hypot(right, down) < 8 * page.ratio) return;
    const {drags} = touch.target.dataset;
    touch.isSideways = Math.abs(right) > Math.abs(down);
    touch.gesture = drags === 'freely' || (drags && touch.isSideways) ? 'drag' : 'swipe';
    if (touch.gesture !== 'drag') return;
    pointAt(touch.start);
    Module.button(0, true);
  },

  swipe(distance) {
    const {target} = touch;
    if (target.tagName === 'TEXTAREA') target[touch.isSideways ? 'scrollLeft' : 'scrollTop'] -= distance / page.ratio;
    Module.swipe(touch.start.x, touch.start.y, touch.isSideways ? distance : 0, touch.isSideways ? 0 : distance);
  },

  pinch(from, to, other) {
    const apart = (at) => Math.max(Math.hypot(at.x - other.x, at.y - other.y), 1);
    Module.pinch((to.x + other.x) / 2, (to.y + other.y) / 2, (to.x - from.x) / 2, (to.y - from.y) / 2, apart(to) / apart(from));
  },

  pointermove(event) {
    const before = touch.fingers.get(event.pointerId);
    const at = placeOf(event);
    if (!before) return;
    touch.fingers.set(event.pointerId, at);
    if (touch.gesture === 'tap' || touch.gesture === 'none') touch.begin(at);
    if (touch.gesture === 'drag') pointAt(at);
    if (touch.gesture === 'pinch' && touch.fingers.size === 2) touch.pinch(before, at, [...touch.fingers.values()].find((one) => one !== at));
    if (touch.gesture !== 'swipe') return;
    const distance = touch.isSideways ? at.x - before.x : at.y - before.y;
    touch.trail = [...touch.trail.slice(-4), {distance, time: event.timeStamp}];
    touch.swipe(distance);
  },

  // The speed, in pixels a millisecond, dies away by a factor of e in a third of a second.
  goOn(speed, time) {
    touch.glide = Math.abs(speed) < 0.1 * page.ratio ? 0 : requestAnimationFrame((now) => {
      const slower = speed * Math.exp(-Math.max(now - time, 0) / 325);
      touch.swipe((speed - slower) * 325);
      page.wake();
      touch.goOn(slower, now);
    });
  },

  pointerup(event) {
    touch.fingers.delete(event.pointerId);
    if (touch.gesture === 'drag') Module.button(0, false);
    if (touch.gesture !== 'swipe' || touch.trail.length < 2 || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const [first, ...rest] = touch.trail;
    const hasRested = event.timeStamp - rest.at(-1).time > 100;
    const distance = rest.reduce((sum, step) => sum + step.distance, 0);
    if (!hasRested) touch.goOn(distance / Math.max(rest.at(-1).time - first.time, 16), performance.now());
  },

  pointercancel(event) {
    touch.trail = [];
    touch.pointerup(event);
  },

  // A tap is taken from the browser's click, which would otherwise land on whatever the tap had brought up.
  click(event) {
    const wasTap = touch.gesture === 'tap';
    touch.gesture = 'tap';
    if (!wasTap && event.detail > 0) {
      event.stopImmediatePropagation();
      event.preventDefault();
    } else if (!isControl(event.target) && !isControl(touch.target)) {
      app.focus();
      pointAt(placeOf(event));
      Module.button(0, true);
      Module.button(0, false);
      page.settle();
    }
  },
};

function listenToPointers() {
  const listen = (type, handle) => app.addEventListener(type, (event) => {
    handle(event);
    page.wake();
  }, {capture: true, passive: false});
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave']) {
    listen(type, (event) => {
      if (type === 'pointerdown') page.pointer = event.pointerType === 'mouse' ? 'mouse' : 'touch';
      if (type !== 'pointerleave' || event.target === app) (event.pointerType === 'mouse' ? mouse : touch)[type]?.(event);
    });
  }
  listen('click', (event) => page.pointer === 'touch' && touch.click(event));
  // A button that is clicked does not take the focus: Space stays the next step, and a phone's keyboard stays up.
  listen('mousedown', (event) => {
    const {target} = event;
    if (isField(target) || target.tagName === 'SELECT' || target === document.activeElement && target !== app) return;
    event.preventDefault();
    mirror.sendText();
    if (page.pointer !== 'touch' || !isField(document.activeElement)) app.focus();
  });
  listen('contextmenu', (event) => isField(event.target) || event.preventDefault());
  // Until it has the focus, a frame lets the page around it scroll.
  listen('wheel', (event) => {
    if (event.ctrlKey || event.target.tagName === 'TEXTAREA' || (parent !== window && !document.hasFocus())) return;
    event.preventDefault();
    const notch = event.deltaMode === 0 ? 100 : 3;
    pointAt(placeOf(event));
    Module.wheel(-event.deltaX / notch, -event.deltaY / notch);
  });
}
