// What the activity manager knows: installed packages, their services, who is bound to those, and what went wrong.

import { h } from '../dom.js';
import { capitalized, duration, number, spoken } from '../words.js';
import { list, processLink, section, tag } from './parts.js';

const MAX_PROBLEMS = 5;

const STATES = {
  NOT_CREATED: { tone: 'warn', word: 'not created' },
  AWAITING_PROCESS: { tone: 'warn', word: 'starting' },
  RUNNING: { tone: 'good', word: 'running' },
  AWAITING_RESTART: { tone: 'bad', word: 'awaiting restart' },
};

export function appsOverview(frame) {
  const { apps } = frame;
  if (!apps || apps.silence) {
    return apps && section('Packages', null, h('p.quiet', null, apps.silence));
  }
  return [
    problems(apps.problems, apps),
    listSection('Packages', apps.packages, (app) => packageRow(app, frame)),
    listSection('App services', apps.services, (service) => serviceRow(service, frame)),
  ];
}

export const packageOf = (pid, { apps }) => apps?.processes?.find((process) => process.pid === pid)?.packageName;

/** The services that a process runs or is bound to, and its problems. */
export function appDetails(pid, frame) {
  const { apps } = frame;
  if (!apps || apps.silence) {
    return null;
  }
  const row = (service) => serviceRow(service, frame);
  const hosted = apps.services.filter((service) => service.pid === pid);
  const bound = apps.services.filter((service) => clientsOf(service).some((client) => client.pid === pid));
  const own = apps.problems.filter((problem) => problem.pid === pid);
  return [problems(own, apps), listSection('App services', hosted, row), listSection('Bound to', bound, row)];
}

const listSection = (title, items, row) => items.length > 0 && section(title, number(items.length), list(items, row));

const clientsOf = (service) =>
  service.bindings.flatMap(({ clients, hasBinder }) => clients.map((client) => ({ ...client, hasBinder })));

/** A process that has not opened this context has no card to lead to. */
const processOf = (pid, name, frame) => (frame.processes.has(pid) ? processLink(pid, name) : h('bdi', null, name));

function packageRow({ name, uid }, frame) {
  const running = frame.apps.processes.filter((process) => process.packageName === name);
  return h(
    'li.stacked',
    { 'data-key': name },
    h('div.spread', null, h('bdi.name', null, name), h('span.quiet', null, `uid ${uid}`)),
    running.map((process) => h('div.quiet', null, processOf(process.pid, process.name, frame), ` pid ${process.pid}`)),
    running.length === 0 && h('div.quiet', null, 'not running'),
  );
}

function serviceRow(service, frame) {
  const { name, state, pid, processName, started } = service;
  const client = (each) =>
    h(
      'div.spread',
      null,
      h('span.name', null, h('span.quiet', null, 'bound by '), processOf(each.pid, each.processName, frame)),
      tag(each.hasBinder ? { tone: 'good', word: 'connected' } : { tone: 'warn', word: 'waiting' }),
    );
  return h(
    'li.stacked',
    { 'data-key': `${name} ${processName}` },
    h('div.spread', null, h('bdi.name', { title: name }, name.replace(/^.*[./]/, '')), tag(STATES[state])),
    h('div.quiet', null, started ? 'started, in ' : 'in ', processOf(pid, processName, frame)),
    clientsOf(service).map(client),
  );
}

function problems(all, apps) {
  const callout = ({ kind, text, detail, atMillis, times }) =>
    h(
      'details.callout',
      { 'data-tone': kind === 'LEAK' || kind === 'REFUSED' ? 'warn' : 'bad', 'data-key': text },
      h('summary', null, h('strong', null, capitalized(spoken(kind))), h('p', null, text)),
      h('p', null, `${duration((apps.takenAtMillis - atMillis) * 1000)} ago${times > 1 ? `, ${times} times` : ''}`),
      detail && h('pre.stack', null, detail),
    );
  return all.length > 0 && section('App problems', number(all.length), all.slice(-MAX_PROBLEMS).reverse().map(callout));
}
