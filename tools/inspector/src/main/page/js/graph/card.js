// A process in the graph: its name, a dot for each thread, how full its buffer is, and its objects.

import { factOf } from '../data/changes.js';
import { h } from '../dom.js';
import { interfaceName, objectName, plural, simpleName } from '../words.js';

const FULL = { width: 188, head: 52, row: 21 };
/** From far away there is room for the name alone. */
const COMPACT = { width: 236, head: 80, row: 0 };
const ROWS = 3;
/** With a free cell above and below it. */
const ROOMY_ROWS = 9;
/** Leaves room for the edges between two columns. */
const MAX_WIDTH = 236;
const LETTER_WIDTH = { name: 8.4, object: 6.6 };
const PADDING = 30;
const MAX_DOTS = 8;
const BUSIEST_FIRST = ['stuck', 'waiting', 'serving', 'running', 'idle'];

/** Where a process's card is, and where on it an edge meets each object. */
export class Box {
  /** @param roomy whether the cells above and below it are free */
  constructor(process, centre, compact, roomy) {
    this.process = process;
    this.shape = compact ? COMPACT : { ...FULL, width: widthFor(process) };
    const rows = roomy ? ROOMY_ROWS : ROWS;
    const nodes = compact ? [] : d3.sort(process.nodes, ({ object }) => object.services.length === 0);
    this.shown = nodes.length > rows ? nodes.slice(0, rows - 1) : nodes;
    this.more = nodes.length - this.shown.length;
    this.height = this.shape.head + Math.min(nodes.length, rows) * this.shape.row;
    this.x = centre.x;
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

/** A card widens for long names. */
function widthFor({ title, nodes }) {
  const letters = ({ object }) => objectName(object).length + (object.services[0] ? interfaceName(object).length : 0);
  const widest = Math.max(
    simpleName(title).length * LETTER_WIDTH.name,
    (d3.max(nodes, letters) ?? 0) * LETTER_WIDTH.object,
  );
  return Math.max(FULL.width, Math.min(MAX_WIDTH, Math.ceil(widest + PADDING)));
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
      h('div.meta', null, h('span', null, subtitle(process)), threadDots(process.threads, frame)),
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

function threadDots(threads, frame) {
  const states = d3.sort(
    threads.map((thread) => frame.stateOf(thread)),
    (state) => BUSIEST_FIRST.indexOf(state),
  );
  const tally = d3.groups(states, (state) => state).map(([state, same]) => `${same.length} ${state}`);
  return h(
    'span.dots',
    { title: `${plural(threads.length, 'thread')}: ${tally.join(', ')}` },
    states.slice(0, MAX_DOTS).map((state) => h('i.dot', { 'data-state': state })),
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
