// What a scenario's last step changed, with the threads and the buffer of each process that it touched.

import { h } from '../dom.js';
import { bufferMap } from './buffer-map.js';
import { findingCallout, list, processLink, section } from './parts.js';
import { threadList } from './threads.js';

const MAX_CHANGES = 12;

export function stepOverview(frame) {
  const byProcess = d3.sort(
    d3.groups(frame.changes.values(), (change) => change.pid),
    ([pid]) => pid,
  );
  const nothing =
    frame.now === 0 ? 'The driver is unused. Press → to take the first step.' : 'Nothing that these views show.';
  return [
    h('div.title', null, h('h2', null, 'What changed')),
    byProcess.length === 0 && h('p.quiet', null, nothing),
    byProcess.map(([pid, changes]) => changedProcess(pid, changes, frame)),
    frame.findings.length > 0 && section('Stuck now', null, frame.findings.map(findingCallout)),
  ];
}

function changedProcess(pid, changes, frame) {
  const process = frame.processes.get(pid);
  return h(
    'section.changes',
    { 'data-key': pid },
    h('h3', null, process ? processLink(pid) : `process ${pid}`),
    list(changes, ({ text, how }) => h('li.change', { 'data-how': how }, text), MAX_CHANGES),
    process?.threads.length > 0 && [h('h4', null, 'Threads'), threadList(process, frame)],
    process?.buffer && [h('h4', null, 'Buffer'), bufferMap(process, frame)],
  );
}
