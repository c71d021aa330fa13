// Keeps the page's elements as the program describes them in each frame, and sends back what is done to them.
// It knows no page of the program. See app/gui/draw/mirror.hpp.
'use strict';
/* global Module, page, app, isField */

var mirror = {
  regions: Object.fromEntries([...document.querySelectorAll('[data-region]')].map((region) => [region.dataset.region, region])),
  // By id: the node, and its last description.
  known: new Map(),
  shown: '',
  announced: [],
  spokenBy: 0,
  // Nothing is announced until the typing pauses.
  typing: 0,
  waiting: [],
  // The field whose text the program has not been given yet.
  unsent: null,
  beforeDialog: [],

  send(node, how, text = '') {
    if (how !== 'type' && how !== 'reveal') {
      mirror.sendText();
      clearTimeout(mirror.typing);
      mirror.typing = 0;
    }
    Module.use(node.dataset.id, ['press', 'pressAgain', 'type', 'enter', 'reveal'].indexOf(how), text);
    page.wake();
  },
  sendText() {
    const field = mirror.unsent;
    mirror.unsent = null;
    if (field) mirror.send(field, 'type', field.value);
  },

  listen() {
    const on = (type, handle) => app.addEventListener(type, (event) => event.target.dataset.id && handle(event.target, event));
    on('click', (node, event) => {
      if (node.tagName !== 'BUTTON') return;
      mirror.send(node, event.detail > 1 ? 'pressAgain' : 'press');
      page.settle();
    });
    on('input', (node) => {
      mirror.unsent = node;
      clearTimeout(mirror.typing);
      mirror.typing = setTimeout(mirror.endTyping, 1500);
      if (!('waits' in node.dataset)) mirror.sendText();
    });
    on('change', (node) => {
      mirror.sendText();
      if (node.tagName === 'SELECT' && page.pointer) app.focus();
    });
    on('compositionstart', (node) => { mirror.composing = node; });
    on('compositionend', () => { mirror.composing = null; });
    on('focusin', (node) => {
      if ('waits' in node.dataset && node.tagName === 'INPUT') node.select();
      mirror.send(node, 'reveal');
    });
    on('focusout', mirror.sendText);
  },

  create({id, tag, attributes}) {
    const node = document.createElement(tag);
    node.dataset.id = id;
    if (tag === 'div' && attributes.id) node.tabIndex = -1;
    if (isField(node)) {
      const plain = {autocomplete: 'off', autocorrect: 'off', autocapitalize: 'off', spellcheck: 'false'};
      for (const [name, value] of Object.entries(plain)) node.setAttribute(name, value);
    }
    return {node, attributes: {}};
  },

  place(node, place) {
    node.classList.toggle('placed', Boolean(place));
    node.classList.toggle('covered', Boolean(place?.isCovered));
    if (!place) return node.removeAttribute('style');
    const [area, clip] = [place.area, place.clip].map((corners) => corners.map((x) => x / page.ratio));
    const inset = [clip[1] - area[1], area[2] - clip[2], area[3] - clip[3], clip[0] - area[0]].map((x) => `${Math.max(x, 0)}px`);
    node.style.cssText = `left:${area[0]}px;top:${area[1]}px;width:${area[2] - area[0]}px;height:${area[3] - area[1]}px;` +
        `clip-path:inset(${inset.join(' ')})`;
  },

  // A field cannot mark a part of its text, so a copy behind it does.
  underlay(entry, element) {
    const markup = element.attributes['data-underlay'];
    if (!markup) return [];
    entry.underlay ??= Object.assign(document.createElement('div'), {className: 'underlay', inert: true});
    entry.underlay.innerHTML = markup + '\n\n';
    mirror.place(entry.underlay, element.place);
    entry.node.onscroll = () => entry.underlay.scrollTo(entry.node.scrollLeft, entry.node.scrollTop);
    entry.node.onscroll();
    return [entry.underlay];
  },

  // Gives the nodes that stand for an element.
  update(element) {
    const old = mirror.known.get(element.id);
    const entry = old?.node.localName === element.tag ? old : mirror.create(element);
    const {node} = entry;
    for (const name in entry.attributes) if (!(name in element.attributes)) node.removeAttribute(name);
    for (const [name, value] of Object.entries(element.attributes)) if (entry.attributes[name] !== value) node.setAttribute(name, value);
    if ('data-numbers' in element.attributes !== 'data-numbers' in entry.attributes)
      node.inputMode = 'data-numbers' in element.attributes ? 'decimal' : 'text';
    entry.attributes = element.attributes;
    if ('markup' in element) node.innerHTML = element.markup;
    if ('text' in element && node.textContent !== element.text) node.textContent = element.text;
    // A word that is being composed stays, unless the program has taken the text and cleared the field.
    const isBusy = node === mirror.unsent || (node === mirror.composing && element.value !== '');
    if ('value' in element && !isBusy && node.value !== element.value) node.value = element.value;
    mirror.place(node, element.place);
    mirror.known.set(element.id, entry);
    return [...mirror.underlay(entry, element), node];
  },

  // Leaves alone what is in its place already, since a node that is moved loses the focus.
  arrange(region, nodes) {
    const wanted = new Set(nodes);
    for (const child of [...region.children]) if (!wanted.has(child)) child.remove();
    nodes.forEach((node, k) => region.children[k] === node || region.insertBefore(node, region.children[k] ?? null));
    region.hidden = nodes.length === 0;
  },

  // Where the focus may go if its node goes: from a menu to what opened it, and from a page to what it asks now.
  retreats(node) {
    const before = [];
    if (node.parentNode === mirror.regions.menus) {
      for (let other = node.previousSibling; other; other = other.previousSibling) if (other.ariaExpanded === 'true') before.push(other);
    }
    return [node, ...before];
  },

  moveFocus(wanted, retreats, hadDialog) {
    const {dialog} = mirror.regions;
    if (!dialog.hidden && !hadDialog) mirror.beforeDialog = retreats;
    // A keyboard that came up unasked would hide the question.
    const mayType = page.pointer !== 'touch' || isField(retreats[0]) || !dialog.hidden;
    const choices = [mayType && wanted, ...retreats, ...(hadDialog ? mirror.beforeDialog : [])];
    const usable = (node) => node?.isConnected && (dialog.hidden ? node !== dialog : dialog.contains(node));
    const target = choices.find(usable) ?? [document.getElementById('prompt'), mirror.regions.page, dialog].find(usable);
    if (target !== document.activeElement) target.focus({preventScroll: true});
  },

  endTyping() {
    mirror.typing = 0;
    mirror.announce(mirror.waiting);
  },

  announce(announcements) {
    mirror.waiting = announcements;
    if (mirror.typing) return;
    const fresh = announcements.filter((one) => !mirror.announced.includes(String(one))).map(([sentence]) => sentence);
    mirror.announced = announcements.map(String);
    if (fresh.length === 0) return;
    // What came a moment ago may not have been spoken yet, and stays.
    const region = document.getElementById('announcement');
    if (performance.now() > mirror.spokenBy) region.replaceChildren();
    mirror.spokenBy = performance.now() + 1000;
    region.append(Object.assign(document.createElement('span'), {textContent: fresh.join(' ') + ' '}));
    // What is new may have pushed the focus out of view.
    if (!page.pointer && document.activeElement.dataset.id) mirror.send(document.activeElement, 'reveal');
  },

  show(json) {
    if (json === mirror.shown) return;
    mirror.shown = json;
    const {elements, focus, announcements, style} = JSON.parse(json);
    const {dialog} = mirror.regions;
    const hasFocus = app.contains(document.activeElement);
    const retreats = mirror.retreats(document.activeElement);
    const hadDialog = !dialog.hidden;
    const hasDialog = elements.some((element) => element.region === 'dialog');
    for (const [name, value] of Object.entries(style)) app.style.setProperty(`--${name}`, value);
    for (const [name, region] of Object.entries(mirror.regions)) {
      mirror.arrange(region, elements.filter((element) => element.region === name).flatMap(mirror.update));
      region.inert = hasDialog && region !== dialog;
    }
    for (const [id, {node}] of mirror.known) if (!node.isConnected) mirror.known.delete(id);
    if (hasDialog) dialog.setAttribute('aria-label', dialog.firstChild.textContent);
    if (hasFocus) mirror.moveFocus(mirror.known.get(focus)?.node, retreats, hadDialog);
    mirror.announce(announcements);
    page.fit();
  },
};
