// The searchable list of a context's processes.

import { matchesProcess } from '../data/frame.js';
import { byId, h, patch } from '../dom.js';
import { number, simpleName } from '../words.js';
import { tag } from './parts.js';

export function renderProcessList(frame, view) {
  const found = d3.filter(frame.processes.values(), (process) => matchesProcess(process, view.search));
  const all = number(frame.processes.size);
  patch(byId('process-count'), view.search ? `${number(found.length)} of ${all}` : all);
  patch(
    byId('process-list'),
    found.map((process) => option(process, frame, view)),
  );
}

function option(process, frame, view) {
  const condition = frame.conditionOf(process);
  return h(
    'div.option',
    {
      role: 'option',
      tabindex: -1,
      title: process.title,
      'aria-selected': process.pid === view.pid,
      'data-key': process.pid,
      'data-action': 'selectProcess',
      'data-value': process.pid,
    },
    h('bdi.name', null, simpleName(process.title)),
    condition && tag(condition),
    h('span.pid', null, process.pid),
  );
}
