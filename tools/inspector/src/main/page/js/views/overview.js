// A live context at a glance: its size, what is stuck, what has failed, and its services.

import { wentWrong } from '../data/frame.js';
import { h } from '../dom.js';
import { callName, duration, number, plural, sideName } from '../words.js';
import { appsOverview } from './apps.js';
import { callLink, findingCallout, list, processLink, section } from './parts.js';

const MAX_FAILURES = 5;

const failedAt = (call) => call.endedAt ?? call.sentAt;

/** Amounts and times differ between repeats of one failure. */
const causeOf = ({ explanation = [], notes = [] }) =>
  [
    ...explanation.filter((line) => !line.includes(' were held by ')).map((line) => line.replace(/\d[\d.:]*( m?s)?/g, '')),
    ...notes.map(({ note }) => note.text + note.stack),
  ].join('\n');

export function overview(frame) {
  const living = d3.filter(frame.processes.values(), (process) => !process.dead);
  const total = (part) => d3.sum(living, (process) => process[part].length);
  const figure = (count, noun) => h('div', null, h('b', null, number(count)), noun);
  const failed = d3.sort(d3.filter(frame.calls.values(), wentWrong), (call) => -failedAt(call));
  const alike = d3
    .groups(failed, (call) => `${call.from.pid} ${call.object?.node} ${call.code} ${causeOf(call)}`)
    .map(([, calls]) => calls);
  return [
    h('div.title', null, h('h2', null, 'Overview')),
    h(
      'div.figures',
      null,
      figure(living.length, 'processes'),
      figure(total('threads'), 'threads'),
      figure(total('nodes'), 'objects'),
      figure(total('refs'), 'references'),
    ),
    section(
      'Stuck now',
      null,
      frame.findings.map(findingCallout),
      frame.findings.length === 0 && h('p.quiet', null, 'Nothing.'),
    ),
    section(
      'Latest failures',
      null,
      alike.length > 0 ? list(alike, (calls) => failure(calls, frame), MAX_FAILURES) : h('p.quiet', null, 'None.'),
    ),
    appsOverview(frame),
    services(living, frame),
  ];
}

function failure([call, ...earlier], frame) {
  const times = earlier.length > 0 ? `, ${plural(earlier.length + 1, 'time')}` : '';
  return h(
    'li.stacked',
    { 'data-key': callName(call) },
    h('div.spread', null, callLink(call, frame), h('span.quiet', null, `${duration(frame.now - failedAt(call))} ago`)),
    h('div.quiet', null, h('bdi', null, sideName(call.from)), ' → ', h('bdi', null, sideName(call.to)), times),
    h('p', null, call.explanation?.[0] ?? call.notes?.at(-1)?.note.text),
  );
}

function services(processes, frame) {
  const calls = d3.rollup(
    frame.calls.values(),
    (same) => same.length,
    (call) => call.object?.node,
  );
  const published = processes.flatMap((owner) =>
    owner.nodes.flatMap(({ object }) =>
      object.services.map((name) => ({ name, owner, calls: calls.get(object.node) ?? 0 })),
    ),
  );
  const row = ({ name, owner, calls }) =>
    h(
      'li.spread',
      null,
      h('span.name', null, h('bdi', null, name), h('span.quiet', null, ' in '), processLink(owner.pid, owner.name)),
      h('span.quiet', null, plural(calls, 'call')),
    );
  return section(
    'Services',
    number(published.length),
    list(
      d3.sort(published, (service) => service.name),
      row,
    ),
  );
}
