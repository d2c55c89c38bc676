// A process's threads, and what each is doing.

import { factOf } from '../data/changes.js';
import { h } from '../dom.js';
import { duration, plural, spoken } from '../words.js';
import { callLink, list, processLink } from './parts.js';
import { threadStack } from './stacks.js';

export const threadList = (process, frame) => list(process.threads, (thread) => threadRow(thread, process.pid, frame));

function threadRow(thread, pid, frame) {
  const { tid, name, state, since, serving, waitingFor, queued } = thread;
  const age = since != null && !frame.stepped ? ` ${duration(frame.now - since)}` : '';
  const look = frame.stateOf(thread);
  const words = look === 'stuck' ? `stuck, ${spoken(state)}` : look;
  return h(
    'li.stacked.thread',
    { 'data-key': tid, class: { changed: frame.changes.has(factOf.thread(thread)) } },
    h(
      'div.spread',
      null,
      h('i.dot', { 'data-state': look }),
      h('bdi.name', { title: `tid ${tid}` }, frame.stepped || !name ? `thread ${tid}` : name),
      h('span.quiet', null, thread.inPool && 'pool'),
      h('span.state', { 'data-state': look }, words, age),
    ),
    serving &&
      h(
        'div.doing',
        null,
        'serves ',
        callLink(serving, frame),
        ' from ',
        processLink(serving.from.pid, serving.from.process),
      ),
    waitingFor?.to &&
      h(
        'div.doing',
        null,
        'waits for ',
        callLink(waitingFor, frame),
        ' in ',
        processLink(waitingFor.to.pid, waitingFor.to.process),
      ),
    queued.length > 0 &&
      h(
        'div.doing',
        { title: queued.map((work) => work.what).join('\n') },
        `${plural(queued.length, 'item')} of work to read`,
      ),
    look === 'stuck' && threadStack(thread, pid, frame),
  );
}
