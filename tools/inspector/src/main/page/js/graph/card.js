// A process in the graph: its name, a dot for each thread, how full its buffer is, and its objects.

import { factOf } from '../data/changes.js';
import { h } from '../dom.js';
import { interfaceName, objectName, plural, simpleName, spoken } from '../words.js';

const FULL = { width: 188, head: 52, row: 21 };
/** From far away there is room for the name alone. */
const COMPACT = { width: 224, head: 76, row: 0 };
const MAX_ROWS = 3;
const MAX_DOTS = 8;
const BUSIEST_FIRST = ['WAITING', 'SERVING', 'RUNNING', 'IDLE'];

/** Where a process's card is, and where on it an edge meets each object. */
export class Box {
  constructor(process, centre, compact) {
    this.process = process;
    this.shape = compact ? COMPACT : FULL;
    const nodes = compact ? [] : d3.sort(process.nodes, ({ object }) => object.services.length === 0);
    this.shown = nodes.length > MAX_ROWS ? nodes.slice(0, MAX_ROWS - 1) : nodes;
    this.more = nodes.length - this.shown.length;
    this.height = this.shape.head + Math.min(nodes.length, MAX_ROWS) * this.shape.row;
    this.left = centre.x - this.shape.width / 2;
    this.right = this.left + this.shape.width;
    this.top = centre.y - this.height / 2;
    this.exit = this.top + this.shape.head * (compact ? 0.5 : 0.4);
  }

  entryFor(id) {
    const index = this.shown.findIndex(({ object }) => object.node === id);
    if (index < 0 && this.more === 0) {
      return this.exit;
    }
    return this.top + this.shape.head + ((index < 0 ? this.shown.length : index) + 0.5) * this.shape.row;
  }
}

export function card(box, frame, { selected, dimmed, changed }) {
  const { process, shape } = box;
  const condition = frame.conditionOf(process);
  const pixels = { left: box.left, top: box.top, width: shape.width, '--head': shape.head, '--row': shape.row };
  const summary = [process.title, `pid ${process.pid}`, condition?.word, plural(process.nodes.length, 'object')];
  return h(
    'div.card',
    {
      role: 'option',
      tabindex: -1,
      title: process.title,
      'aria-label': summary.filter(Boolean).join(', '),
      'aria-selected': selected,
      'data-key': process.pid,
      'data-action': 'selectProcess',
      'data-value': process.pid,
      'data-tone': condition?.tone,
      class: { dimmed, changed, server: process.nodes.some(({ object }) => object.services.length > 0) },
      style: Object.fromEntries(Object.entries(pixels).map(([name, value]) => [name, `${value}px`])),
    },
    h(
      'div.head',
      null,
      h('bdi.name', null, simpleName(process.title)),
      h('div.meta', null, h('span', null, subtitle(process)), threadDots(process.threads)),
      process.buffer &&
        h('div.fill', { style: { width: `${100 * (1 - process.buffer.free / process.buffer.size)}%` } }),
    ),
    condition && h('span.tag', null, condition.word),
    box.shown.map((node) => objectRow(node, frame)),
    box.more > 0 && h('div.object', null, h('span.quiet', null, plural(box.more, 'more object'))),
  );
}

function subtitle({ name, pid, uid, contextManager, dead }) {
  if (name) {
    return `pid ${pid}${contextManager ? ' · handle 0' : ''}`;
  }
  if (dead) {
    return 'its objects are still held';
  }
  return contextManager ? 'context manager' : `uid ${uid}`;
}

function threadDots(threads) {
  const shown = d3.sort(threads, (thread) => BUSIEST_FIRST.indexOf(thread.state)).slice(0, MAX_DOTS);
  return h(
    'span.dots',
    { title: plural(threads.length, 'thread') },
    shown.map((thread) => h('i.dot', { 'data-state': spoken(thread.state) })),
    threads.length > MAX_DOTS && `+${threads.length - MAX_DOTS}`,
  );
}

function objectRow(node, frame) {
  const { object, pointer } = node;
  const published = object.services.length > 0;
  const aside = object.descriptor ? published && interfaceName(object) : pointer && `0x${pointer}`;
  return h(
    'div.object',
    { class: { changed: frame.changes.has(factOf.node(node)) }, title: object.descriptor },
    h('bdi', null, objectName(object)),
    h('bdi.quiet', null, aside),
  );
}
