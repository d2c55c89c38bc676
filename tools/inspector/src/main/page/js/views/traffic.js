// The last minute at a glance: calls in each half second, with failures marked.

import { wentWrong } from '../data/frame.js';
import { h } from '../dom.js';
import { plural } from '../words.js';

const BIN_MICROS = 0.5e6;
const BINS = 120;

export function traffic(calls, now) {
  const binOf = (micros) => Math.floor(micros / BIN_MICROS);
  const first = binOf(now) - BINS + 1;
  const recent = calls.filter((call) => binOf(call.sentAt) >= first);
  const bins = d3.group(recent, (call) => binOf(call.sentAt) - first);
  const height = d3.scaleSqrt([0, d3.max(bins.values(), (bin) => bin.length) ?? 1], [0, 100]);
  const column = (bin = []) =>
    h('i', { class: { failed: bin.some(wentWrong) }, style: { height: `${height(bin.length)}%` } });
  const label = `${plural(recent.length, 'call')} in the last minute, ${recent.filter(wentWrong).length} failed`;
  return [
    h('span', null, '1 min ago'),
    h(
      'div.bins',
      { role: 'img', 'aria-label': label, title: label },
      d3.range(BINS).map((index) => column(bins.get(index))),
    ),
    h('span', null, 'now'),
  ];
}
