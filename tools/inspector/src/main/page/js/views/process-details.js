// All that the driver knows of one process.

import { factOf } from '../data/changes.js';
import { h } from '../dom.js';
import { capitalized, duration, number, objectName, plural } from '../words.js';
import { appDetails, packageOf } from './apps.js';
import { bufferDetails } from './buffer-map.js';
import { button, callLink, callout, closeButton, findingCallout, list, processLink, section, tag } from './parts.js';
import { threadList } from './threads.js';

const MAX_QUEUED = 8;

export function processDetails(process, frame, view) {
  const { pid, nodes, refs, queued } = process;
  const findings = frame.findingsOn(pid);
  return [
    h(
      'div.title',
      null,
      h('h2', null, h('bdi', null, process.title)),
      button(
        '',
        'toggleFocus',
        pid,
        { 'aria-pressed': view.focus === pid, title: 'Show only it and its neighbours (f)' },
        'Focus',
      ),
      closeButton(),
    ),
    h(
      'p.subtitle',
      null,
      [`pid ${pid}`, !process.dead && `uid ${process.uid}`, process.label, packageOf(pid, frame)]
        .filter(Boolean)
        .join(' · '),
    ),
    findings.length > 0 ? findings.map(findingCallout) : condition(process, frame),
    appDetails(pid, frame),
    !process.dead && [
      section('Threads', poolSize(process), threadList(process, frame)),
      section('Buffer', null, process.buffer ? bufferDetails(process, frame) : h('p.quiet', null, 'Not mapped.')),
    ],
    queued.length > 0 &&
      section(
        'Waiting for a thread',
        number(queued.length),
        list(queued, (work) => workRow(work, frame), MAX_QUEUED),
      ),
    nodes.length > 0 &&
      section(
        'Objects',
        number(nodes.length),
        list(nodes, (node) => nodeRow(node, frame)),
      ),
    refs.length > 0 &&
      section(
        'References',
        number(refs.length),
        list(refs, (ref) => refRow(ref, pid, frame)),
      ),
  ];
}

function condition({ dead, death, frozenAt }, frame) {
  const since = (micros) => (frame.stepped || micros == null ? '' : ` for ${duration(frame.now - micros)}`);
  if (dead) {
    return callout(
      'dead',
      `Dead${since(death?.at)}`,
      [death && `${capitalized(death.how)}.`, 'Others still hold its objects.'].filter(Boolean),
    );
  }
  return (
    frozenAt != null && callout('frozen', `Frozen${since(frozenAt)}`, ['One-way calls wait for it. Other calls fail.'])
  );
}

function poolSize({ threads, pool }) {
  const members = threads.filter((thread) => thread.inPool).length;
  const room = (pool.maxSpawned >>> 0) - pool.spawned;
  const growth = room > 0 ? `room for ${number(room)} more` : 'which is full';
  return members > 0 ? `${number(threads.length)} · ${number(members)} in the pool, ${growth}` : number(threads.length);
}

function workRow({ what, call }, frame) {
  const sender = call && [callLink(call, frame), ' from ', processLink(call.from.pid, call.from.process)];
  return h(
    'li.spread',
    null,
    h('span.name', null, sender ?? what),
    call && !frame.stepped && h('span.quiet', null, duration(frame.lengthOf(call))),
  );
}

function nodeRow(node, frame) {
  const { object, pointer, refs, oneWayQueue } = node;
  const notes = [
    object.descriptor,
    object.descriptor && `node ${object.node}`,
    frame.stepped && pointer && `0x${pointer}`,
  ];
  return h(
    'li.stacked',
    { class: { changed: frame.changes.has(factOf.node(node)) } },
    h(
      'div.spread',
      null,
      h('bdi.name', null, object.services.join(', ') || objectName(object)),
      oneWayQueue > 0 && tag({ tone: 'warn', word: `${number(oneWayQueue)} one-way queued` }),
      h('span.quiet', null, plural(refs, 'holder')),
    ),
    h('bdi.quiet', null, notes.filter(Boolean).join(' · ')),
  );
}

function refRow(ref, pid, frame) {
  const counts = `${plural(ref.strong, 'strong reference')}, ${plural(ref.weak, 'weak reference')}`;
  return h(
    'li.stacked',
    { class: { changed: frame.changes.has(factOf.ref(pid, ref)) } },
    h(
      'div.spread',
      null,
      h('span.handle', { title: `handle ${ref.handle}` }, ref.handle),
      h('span.name', null, h('bdi', null, objectName(ref.object)), ' in ', processLink(ref.ownerPid, ref.ownerName)),
      ref.dead && tag({ tone: 'dead', word: 'dead' }),
      ref.linkedToDeath && tag({ word: '† linked' }),
    ),
    h('div.quiet', null, counts),
  );
}
