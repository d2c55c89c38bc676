// All that is known of one call.

import { hasFailed, isOver } from '../data/frame.js';
import { h } from '../dom.js';
import { callName, clock, duration, hex, number, processName, sideName } from '../words.js';
import { callLink, callout, closeButton, facts, list, outcomeOf, processLink, section, tag } from './parts.js';
import { payloads } from './payload.js';
import { stackLines } from './stacks.js';

const FLAGS = { TF_ONE_WAY: 0x1, TF_STATUS_CODE: 0x8, TF_ACCEPT_FDS: 0x10, TF_CLEAR_BUF: 0x20, TF_UPDATE_TXN: 0x40 };
const BAD_NEWS = /^BR_(FAILED|DEAD|FROZEN)_REPLY$/;
const MAX_NESTED = 10;

export function callDetails(call, frame, mayReadPayloads) {
  const nested = d3.filter(frame.calls.values(), (other) => other.parent === call.id);
  const parent = frame.calls.get(call.parent);
  const flags = Object.keys(FLAGS).filter((name) => call.flags & FLAGS[name]);
  return [
    h('div.title', null, h('h2', null, h('bdi', null, callName(call))), tag(outcomeOf(call)), closeButton()),
    h(
      'p.subtitle',
      null,
      `call ${call.id} · sent ${frame.stepped ? `in step ${call.sentAt}` : `at ${clock(call.sentAt)}`}`,
    ),
    hasFailed(call) && call.explanation && callout('bad', 'Why it failed', call.explanation),
    (call.notes ?? []).map(noteCallout),
    call.injected && callout('warn', 'Injected fault', [call.injected]),
    facts(
      ['From', side(call.from)],
      ['To', call.to && side(call.to)],
      ['Service', call.object?.services.join(', ')],
      ['Interface', call.object?.descriptor],
      ['Method', call.method ? `${call.method}, code ${call.code >>> 0}` : `code ${call.code >>> 0}`],
      ['Flags', flags.join(', ') || hex(call.flags)],
      ['Size', [bytes(call.bytes), call.replyBytes != null && `, reply ${bytes(call.replyBytes)}`]],
      ['Duration', !frame.stepped && timing(call, frame)],
      ['Made during', parent && callLink(parent, frame)],
    ),
    section('Commands', null, ladder(call)),
    nested.length > 0 &&
      section(
        'Calls that it made',
        number(nested.length),
        list(nested, (inner) => h('li', null, callLink(inner, frame)), MAX_NESTED),
      ),
    payloads(call, mayReadPayloads),
  ];
}

/** Only root is sent the stack trace. */
const noteCallout = ({ author, note }) =>
  h(
    'div.callout',
    { 'data-tone': 'bad' },
    h('strong', null, h('bdi', null, processName(author.pid, author.name)), ' says'),
    h('p', null, note.text),
    note.stack && stackLines(note.stack.trim().split(/\n\s*/)),
  );

/** The driver's sizes are unsigned. */
const bytes = (count) => `${number(count < 0 ? count + 2 ** 64 : count)} bytes`;

const side = ({ pid, uid, process, tid, thread }) => [
  processLink(pid, process),
  h('span.quiet', null, ` · pid ${pid}, uid ${uid}`, tid > 0 && [', ', h('bdi', null, thread || `thread ${tid}`)]),
];

function timing(call, frame) {
  const queued = call.deliveredAt == null ? '' : `, ${duration(call.deliveredAt - call.sentAt)} of it in the queue`;
  return `${duration(frame.lengthOf(call))}${isOver(call) ? '' : ' so far'}${queued}`;
}

/** A sequence diagram. A `BC_` command goes to the driver in the middle, and a `BR_` command comes from it. */
function ladder({ from, to, commands }) {
  const rung = ({ byCaller, command }) => {
    const written = command.startsWith('BC_');
    return h(
      'li',
      {
        'aria-label': `The ${byCaller ? 'caller' : 'target'} ${written ? 'writes' : 'reads'} ${command}`,
        class: {
          target: !byCaller,
          leftward: byCaller !== written,
          bc: written,
          br: !written,
          bad: BAD_NEWS.test(command),
        },
      },
      command,
    );
  };
  return h(
    'div.ladder',
    null,
    h('div.lanes', null, h('bdi', null, sideName(from)), h('span', null, 'driver'), h('bdi', null, sideName(to))),
    h('ol', null, commands.map(rung)),
  );
}
