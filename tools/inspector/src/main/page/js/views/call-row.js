// A call in the timeline.

import { hasFailed, isOver } from '../data/frame.js';
import { h } from '../dom.js';
import { clock, duration, interfaceName, methodName, number, plural, sideName, size } from '../words.js';
import { outcomeOf, tag } from './parts.js';

const MAX_INDENT = 8;
/** From 10 µs to 100 s, so that quick calls and stuck ones can be told apart in one column. */
const widthOf = d3.scaleLog([10, 1e8], [4, 100]).clamp(true);

export const columns = ({ stepped }) => [
  h('span.when', null, stepped ? 'Call' : 'Sent'),
  h('span.what', null, stepped ? 'Object and code' : 'Method'),
  h('span.who', null, 'From → to'),
  h('span.size', null, 'Size'),
  h('span.span', null, stepped ? 'Steps' : 'Duration'),
];

export function callRow(row, frame, selected) {
  const { call, depth } = row;
  return h(
    'div.row',
    {
      role: 'treeitem',
      tabindex: -1,
      'aria-level': depth + 1,
      'aria-selected': selected,
      'data-key': call.id,
      'data-action': 'selectCall',
      'data-value': call.id,
      class: { failed: hasFailed(call), dimmed: !row.matches, changed: call.changedAt === frame.now },
    },
    h('span.when', null, frame.stepped ? call.id : clock(call.sentAt)),
    h('span.what', { class: { nested: depth > 0 }, style: { '--depth': Math.min(depth, MAX_INDENT) } }, title(row)),
    h('span.who', null, side(call.from, frame), h('span.quiet', null, ' → '), side(call.to, frame)),
    h('span.size', null, size(call.bytes)),
    h('span.span', null, h('span.track', null, bar(row, frame)), h('span.length', null, length(call, frame))),
  );
}

const side = (who, frame) => h('bdi', null, (frame.stepped && who?.pid) || sideName(who));

function title({ call, omitted }) {
  const owner = call.object && `${interfaceName(call.object)}${call.method ? '.' : ', '}`;
  const outcome = outcomeOf(call);
  return [
    h('bdi', null, h('span.quiet', null, owner), methodName(call)),
    call.oneWay && tag({ word: 'one-way' }),
    outcome.tone !== 'good' && tag(outcome),
    omitted > 0 && tag({ word: `${number(omitted)} earlier not shown` }),
  ];
}

const length = (call, frame) =>
  frame.stepped ? plural(frame.lengthOf(call) + 1, 'step') : duration(frame.lengthOf(call));

/** A nested call is drawn to the scale of the outermost one. In a scenario, all share the axis of the steps. */
function bar({ call, root }, frame) {
  const x = frame.stepped
    ? d3.scaleLinear([0, frame.now], [0, 100])
    : d3
        .scaleLinear([root.sentAt, root.sentAt + Math.max(1, frame.lengthOf(root))], [0, widthOf(frame.lengthOf(root))])
        .clamp(true);
  const [start, end] = [call.sentAt - (frame.stepped ? 1 : 0), call.sentAt + frame.lengthOf(call)];
  const queued = ((call.deliveredAt ?? end) - call.sentAt) / Math.max(1, end - start);
  const style = {
    left: `${x(start)}%`,
    width: `${x(end) - x(start)}%`,
    '--queued': `${hasFailed(call) ? 0 : 100 * queued}%`,
  };
  return h('i', { class: { open: !isOver(call) }, style });
}
