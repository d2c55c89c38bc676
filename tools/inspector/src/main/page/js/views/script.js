// A scenario's lines. The current one shows its answer.

import { byId, h, patch } from '../dom.js';

/** How many lines on each side of the current one are in the page. */
const REACH = 300;

let shown;

export function renderScript(scenario) {
  const { lines, steps, position, current } = scenario;
  const at = Math.max(0, lines.indexOf(current));
  const end = at + REACH;
  patch(byId('position'), `step ${position} of ${steps.length}`);
  patch(
    byId('lines'),
    lines.slice(Math.max(0, at - REACH), end).map((line) => (line.step ? step(line, position) : comment(line))),
    end >= lines.length && scenario.mistake && h('p.problem', null, scenario.mistake),
  );
  if (shown !== (current ?? scenario)) {
    shown = current ?? scenario;
    follow(byId('lines'));
  }
}

function follow(list) {
  const line = list.querySelector('[aria-selected=true]');
  list.scrollTop = line ? line.offsetTop - Math.max(0, list.clientHeight - line.offsetHeight) / 2 : 0;
  if (list.contains(document.activeElement)) {
    line?.focus({ preventScroll: true });
  }
}

const comment = ({ number, text }) => h('div.comment', { role: 'none', 'data-key': number }, text.replace(/^#\s*/, ''));

function step(line, position) {
  const isCurrent = line.position === position;
  return h(
    'div.step',
    {
      role: 'option',
      tabindex: -1,
      'aria-selected': isCurrent,
      'data-key': line.number,
      'data-action': 'stepTo',
      'data-value': line.position,
      class: { ahead: line.position > position },
    },
    h('span.number', null, line.position),
    h('code', null, highlighted(line.text)),
    isCurrent && answer(line),
  );
}

function answer(line) {
  const row = (text) => h('div', { class: { indented: text.startsWith('    ') } }, highlighted(text.trim()));
  return h(
    'div.answer',
    null,
    line.answer.length > 0 ? line.answer.map(row) : h('div.quiet', null, 'No call returns.'),
    line.explanations.map((sentence) => h('p.problem', null, sentence)),
  );
}

/** Splitting at a group leaves the matches at the odd indexes. */
const highlighted = (text) =>
  text
    .split(/\b((?:BC|BR|BINDER)_\w+)/)
    .map((part, index) => (index % 2 ? h(`b.${part.split('_')[0].toLowerCase()}`, null, part) : part));
