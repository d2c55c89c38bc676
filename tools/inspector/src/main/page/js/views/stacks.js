// Java stacks, which only root is sent.

import { h } from '../dom.js';

const PLUMBING = /^at (java|javax|jdk|sun|kotlin|android\.os|dev\.binderemu\.runtime)\./;

/** The panel is narrow, so a frame is its class, its method and its line. The tooltip has the rest. */
const shortened = (line) => line.replace(/^at (?:[^.(]+\.)*([^.(]+\.[^.(]+)\((?:[^:)]+(:\d+)|[^)]*)\)$/, '$1$2');

/** The app's own frames stand out. */
export const stackLines = (frames) =>
  h(
    'ol.frames',
    null,
    frames.map((line) =>
      h('li', { title: line, class: { quiet: PLUMBING.test(line) } }, h('code', null, shortened(line))),
    ),
  );

/** What a process has said of a thread that is stuck, or why it has said nothing. */
export function threadStack(thread, pid, frame) {
  const { threads = [], silence, askedAt } = frame.stacks.get(pid) ?? {};
  const report = thread.since <= askedAt && threads.find(({ tid }) => tid === thread.tid);
  if (!report) {
    return silence && h('div.doing', null, `There is no stack, because the process ${silence}.`);
  }
  const { lockWait } = report;
  const owner = lockWait && threads.find(({ id }) => id === lockWait.owner);
  return [
    lockWait &&
      h(
        'div.doing',
        null,
        'waits for the lock ',
        h('bdi', null, lockWait.lock),
        owner && [', which ', h('bdi', null, owner.name), ' holds'],
      ),
    stackLines(report.frames),
  ];
}
