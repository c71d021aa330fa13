// Keys that are the program's shortcuts, and the keys for numbers above a phone's keyboard. Text is typed into real
// fields, and Tab is always the browser's.
'use strict';
/* global Module, page, app, mirror */
/* exported listenToKeys */

const isField = (node) => ['INPUT', 'TEXTAREA'].includes(node?.tagName);

// GLFW's codes.
const namedKeys = {
  ' ': 32, Escape: 256, Enter: 257, Tab: 258, ArrowRight: 262, ArrowLeft: 263, ArrowDown: 264, ArrowUp: 265, PageUp: 266,
  PageDown: 267, Home: 268, F1: 290, F2: 291, F5: 294,
};

// Whether the browser, or the element that has the focus, has a use for the key.
function isTaken(event, key, command) {
  const letter = String.fromCharCode(key);
  const {target} = event;
  if (['Escape', 'F1', 'F2', 'F5'].includes(event.key)) return false;
  if (command) return 'VRLTCFPD'.includes(letter) || (isField(target) && !'NGOSEWQ+-0'.includes(letter));
  if (event.key === 'Tab' || event.altKey || isField(target) || target.tagName === 'SELECT') return true;
  return ['BUTTON', 'A'].includes(target.tagName) && [' ', 'Enter'].includes(event.key);
}

// Up and Down go through an open menu.
function stepThroughMenu(event) {
  const step = {ArrowDown: 'nextSibling', ArrowUp: 'previousSibling'}[event.key];
  if (!step || !event.target.matches('nav > *') || !app.querySelector('nav > [aria-expanded=true]')) return false;
  event.target[step]?.focus();
  return true;
}

function takeKey(event) {
  page.pointer = '';
  if (event.key === 'Shift') Module.shift(true);
  if (event.isComposing) return;
  if (event.key === 'Enter' && event.target.tagName === 'INPUT') return mirror.send(event.target, 'enter');
  const command = (event.ctrlKey || event.metaKey) && !event.altKey;
  const position = namedKeys[event.key] ?? /^(?:Key|Digit)(.)$/.exec(event.code)?.[1].charCodeAt(0) ?? 0;
  const key = Module.keyMeant(position, [...event.key ?? ''].length === 1 ? event.key.codePointAt(0) : 0);
  if (key === 0 || isTaken(event, key, command)) return;
  event.preventDefault();
  if (stepThroughMenu(event)) return;
  mirror.sendText();
  // Enter then chooses the variable at the program's own cursor.
  const leavesControl = event.key === 'Escape' ? isField(event.target) : ['ArrowUp', 'ArrowDown'].includes(event.key);
  if (leavesControl && mirror.regions.dialog.hidden) mirror.regions.page.focus();
  Module.key(key, command, event.shiftKey, event.repeat, 0);
}

function pressKeypad(key) {
  const field = document.activeElement;
  if (!isField(field)) return;
  if (key.id === 'enter') {
    const next = field.nextSibling;
    const standsAlone = 'waits' in field.dataset;
    !standsAlone && isField(next) && next.value === '' ? next.focus() : mirror.send(field, 'enter');
    // The keyboard goes, and the result can be seen. In a grid there are more cells to come.
    if (standsAlone && field.dataset.id.startsWith('page ')) mirror.regions.page.focus({preventScroll: true});
    page.settle();
  } else if (key.id === 'letters') {
    field.inputMode = field.inputMode === 'text' ? 'decimal' : 'text';
    // A phone changes its keyboard only when a field gets the focus.
    field.blur();
    field.focus();
  } else if (key.dataset.types) {
    field.setRangeText(key.dataset.types, field.selectionStart, field.selectionEnd, 'end');
    field.dispatchEvent(new Event('input', {bubbles: true}));
  }
}

function listenToKeys() {
  const listen = (target, type, handle) => target.addEventListener(type, (event) => {
    handle(event);
    page.wake();
  });
  listen(app, 'keydown', takeKey);
  listen(app, 'keyup', (event) => event.key === 'Shift' && Module.shift(false));
  listen(document, 'paste', (event) => {
    if (isField(event.target)) return;
    event.preventDefault();
    page.clipboard = event.clipboardData.getData('text/plain');
    Module.key('V'.charCodeAt(0), true, false, false, 0);
  });
  listen(document.getElementById('keypad'), 'click', (event) => pressKeypad(event.target));
}
