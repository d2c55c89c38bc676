// A process's threads, and what each is doing.

import { factOf } from '../data/changes.js';
import { h } from '../dom.js';
import { duration, plural, spoken } from '../words.js';
import { callLink, list, processLink } from './parts.js';

export const threadList = (process, frame) => list(process.threads, (thread) => threadRow(thread, frame));

function threadRow(thread, frame) {
  const { tid, name, state, since, serving, waitingFor, queued } = thread;
  const age = since != null && !frame.stepped ? ` ${duration(frame.now - since)}` : '';
  return h(
    'li.stacked.thread',
    { 'data-key': tid, class: { changed: frame.changes.has(factOf.thread(thread)) } },
    h(
      'div.spread',
      null,
      h('i.dot', { 'data-state': spoken(state) }),
      h('bdi.name', { title: `tid ${tid}` }, frame.stepped || !name ? `thread ${tid}` : name),
      h('span.quiet', null, thread.inPool && 'pool'),
      h('span.state', { 'data-state': spoken(state) }, spoken(state), age),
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
  );
}
