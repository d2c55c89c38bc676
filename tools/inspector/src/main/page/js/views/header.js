// The bar at the top, and the alerts that float over the graph.

import { lookOf } from '../data/frame.js';
import { byId, h, patch } from '../dom.js';
import { capitalized, plural, simpleName } from '../words.js';
import { button } from './parts.js';

const MAX_ALERTS = 3;

export function renderHeader(live, scenario) {
  const contextTab = (context) => {
    const troubles = live.findings.filter((finding) => finding.context === context && finding.type !== 'DEAD').length;
    return button(
      '.tab',
      'showContext',
      context,
      { 'aria-current': !scenario && context === live.context },
      h('bdi', null, context),
      troubles > 0 && h('span.badge', { role: 'img', 'aria-label': plural(troubles, 'problem') }, troubles),
    );
  };
  patch(
    byId('contexts'),
    live?.contexts.map(contextTab),
    scenario && h('span.tab', { 'aria-current': true }, h('bdi', null, scenario.name)),
  );
  patch(
    byId('actions'),
    live && !scenario && deviceActions(live),
    button('', 'askScenario', null, { title: 'Step through a scenario (s)' }, 'Scenario…'),
    button(
      '.icon',
      'toggleTheme',
      null,
      { 'aria-label': 'Switch between light and dark', title: 'Light or dark' },
      h('i.contrast'),
    ),
    button('.icon', 'showKeys', null, { 'aria-label': 'Keys', title: 'Keys (?)' }, '?'),
  );
}

function deviceActions({ paused, problem, root }) {
  const [state, word] = (paused && ['running', 'Paused']) || (problem && ['lost', 'Offline']) || ['serving', 'Live'];
  return [
    root
      ? h('span.tag', { id: 'rights', title: 'This tab may read payloads' }, 'root')
      : button('.link', 'askRoot', null, null, 'Become root'),
    button(
      '',
      'togglePause',
      null,
      { title: paused ? 'Resume (p)' : 'Pause (p)' },
      h('i.dot', { 'data-state': state }),
      word,
    ),
  ];
}

export function renderAlerts(frame, view) {
  const nameOf = (pid) => simpleName(frame.processes.get(pid)?.title ?? `process ${pid}`);
  const alert = (finding) => {
    const { tone, word } = lookOf(finding);
    const names = h('bdi', null, finding.pids.map(nameOf).join(', '));
    return button(
      '.chip',
      'selectProcess',
      finding.pids[0],
      { 'data-tone': tone },
      h('strong', null, capitalized(word)),
      names,
    );
  };
  const more = frame.findings.length - MAX_ALERTS;
  patch(
    byId('alerts'),
    view.focus != null &&
      button(
        '.chip',
        'toggleFocus',
        view.focus,
        { 'data-tone': 'accent' },
        h('strong', null, 'Focus'),
        h('bdi', null, nameOf(view.focus)),
        '×',
      ),
    frame.findings.slice(0, MAX_ALERTS).map(alert),
    more > 0 && button('.chip', 'deselect', null, null, `${more} more`),
  );
}
