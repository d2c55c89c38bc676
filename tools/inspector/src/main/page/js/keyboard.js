// Shortcuts, and the arrow keys within lists.

import { byId, h, patch } from './dom.js';

const ITEM = '[role=option], [role=treeitem]';
const LIST = '[role=listbox], [role=tree]';
const PAGE = 10;

/** Each has its keys, what they do, and an action for each key. */
const SHORTCUTS = [
  [['/'], 'Search the processes', ['goToSearch']],
  [['c'], 'Filter the calls', ['goToFilter']],
  [['f'], 'Focus on the chosen process, or stop', ['toggleFocus']],
  [['Escape'], 'Back to the overview', ['stepOut']],
  [['p'], 'Pause or resume', ['togglePause']],
  [['+', '-', '0'], 'Zoom in, zoom out, show all', ['zoomIn', 'zoomOut', 'fit']],
  [['t'], 'Arrange the graph anew', ['tidy']],
  [['l'], 'Show the calls in lanes, or as a list', ['toggleLanes']],
  [['[', ']'], 'Show more or less time in the lanes', ['widenTime', 'narrowTime']],
  [[',', '.'], 'Go earlier or later in the lanes', ['earlier', 'later']],
  [['s'], 'Open a scenario', ['askScenario']],
  [['ArrowLeft', 'ArrowRight'], 'Step back or forward in it', ['back', 'forward']],
  [['Home', 'End'], 'Go to its start or end', ['first', 'last']],
  [['?'], 'Show these keys', ['showKeys']],
];
const MOVES = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE,
  PageDown: PAGE,
  Home: -Infinity,
  End: Infinity,
  Enter: 0,
  ' ': 0,
};
const CAPS = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };

export function setUpKeyboard(actions) {
  const bindings = new Map(SHORTCUTS.flatMap(([keys, , names]) => d3.zip(keys, names)));
  document.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog[open]')) {
      return;
    }
    const handler = handlerFor(event, actions[bindings.get(event.key)]);
    if (handler) {
      event.preventDefault();
      handler();
    }
  });
  const explained = [
    [['Tab'], 'Go to the next part of the page'],
    [['ArrowUp', 'ArrowDown'], 'Move within a list or the graph'],
    ...SHORTCUTS,
  ];
  const entry = ([keys, meaning]) => [
    h(
      'dt',
      null,
      keys.map((key) => h('kbd', null, CAPS[key] ?? key)),
    ),
    h('dd', null, meaning),
  ];
  patch(byId('keys'), explained.map(entry));
}

function handlerFor({ target, key }, shortcut) {
  if (target.matches('input')) {
    const first = target.closest('section').querySelector(ITEM);
    return (key === 'Enter' || key === 'ArrowDown') && first && (() => choose(first));
  }
  if (target.matches(ITEM) && key in MOVES) {
    const items = [...target.closest(LIST).querySelectorAll(ITEM)];
    return () => choose(items[Math.max(0, Math.min(items.indexOf(target) + MOVES[key], items.length - 1))]);
  }
  const scrollsOtherwise = /^(Arrow|Home|End)/.test(key) && !document.body.classList.contains('stepped');
  return !scrollsOtherwise && shortcut;
}

function choose(item) {
  item.focus();
  item.click();
}

/** Makes each list one stop of the Tab key: at the item with the focus, else the chosen one, else the first. */
export function markTabStops() {
  for (const list of document.querySelectorAll(LIST)) {
    const stop = list.querySelector(':focus') ?? list.querySelector('[aria-selected=true]') ?? list.querySelector(ITEM);
    list.querySelectorAll(ITEM).forEach((item) => (item.tabIndex = item === stop ? 0 : -1));
  }
}
