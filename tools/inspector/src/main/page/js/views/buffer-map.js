// A map of a process's receive buffer, and the list of what fills it.

import { factOf } from '../data/changes.js';
import { h } from '../dom.js';
import { duration, number, size } from '../words.js';
import { callLink, facts, list, processLink } from './parts.js';

const MAX_DRAWN = 400;
const MAX_LISTED = 8;
/** Blocks that all lie within this share of the mapping are too small to see, and get a magnified map too. */
const MAGNIFY_BELOW = 1 / 8;
const KINDS = ['call', 'one-way', 'reply'];

const kindOf = (block) => (block.reply && 'reply') || (block.call.oneWay && 'one-way') || 'call';

export function bufferMap(process, frame) {
  const { blocks, size: mapped } = process.buffer;
  const reach = d3.max(blocks, (block) => block.offset + block.size) ?? mapped;
  return [
    strip(process, frame, mapped, `${number(mapped - process.buffer.free)} of ${number(mapped)} bytes in use`),
    reach < mapped * MAGNIFY_BELOW &&
      strip(process, frame, 2 ** Math.ceil(Math.log2(Math.max(reach * 1.2, 64))), 'the start, magnified'),
  ];
}

function strip({ pid, buffer }, frame, extent, caption) {
  const share = (bytes) => `${(100 * bytes) / extent}%`;
  const piece = (block) =>
    h('i.block', {
      title: `${number(block.size)} bytes at 0x${block.offset.toString(16)}`,
      'data-kind': kindOf(block),
      'data-action': 'selectCall',
      'data-value': block.call.id,
      class: { unread: !block.read, changed: frame.changes.has(factOf.block(pid, block)) },
      style: { left: share(block.offset), width: share(block.size) },
    });
  return h(
    'figure.map',
    null,
    h('div.strip', { 'aria-hidden': true }, coarsened(buffer.blocks).map(piece)),
    h('figcaption', null, h('span', null, '0'), h('span', null, caption), h('span', null, size(extent))),
  );
}

/** Where there are more blocks than pixels, neighbours of one kind are drawn as one. */
function coarsened(blocks) {
  if (blocks.length <= MAX_DRAWN) {
    return blocks;
  }
  const runs = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (last && last.offset + last.size === block.offset && kindOf(last) === kindOf(block)) {
      last.size += block.size;
    } else {
      runs.push({ ...block });
    }
  }
  return runs;
}

export function bufferDetails(process, frame) {
  const { buffer } = process;
  const key = (kind) => h('span', null, h('i.block', { 'data-kind': kind }), kind);
  return [
    bufferMap(process, frame),
    h('div.key', { 'aria-hidden': true }, KINDS.map(key), h('span', null, h('i.block.unread'), 'not read yet')),
    facts(
      ['Largest gap', `${number(buffer.largestGap)} bytes`],
      ['Left for one-way', `${number(buffer.freeOneWay)} of ${number(buffer.size / 2)} bytes`],
    ),
    list(
      d3.sort(buffer.blocks, (block) => -block.size),
      (block) => blockRow(block, process.pid, frame),
      MAX_LISTED,
    ),
  ];
}

function blockRow(block, pid, frame) {
  const { call } = block;
  const sender = block.reply ? call.to : call.from;
  const age = !frame.stepped && `, ${duration(frame.now - call.sentAt)}`;
  return h(
    'li.spread',
    { class: { changed: frame.changes.has(factOf.block(pid, block)) } },
    h('i.block', { 'data-kind': kindOf(block), class: { unread: !block.read } }),
    h(
      'span.name',
      null,
      block.reply && 'reply to ',
      call.injected && !call.object
        ? call.injected
        : [callLink(call, frame), sender && [' from ', processLink(sender.pid, sender.process)]],
    ),
    h('span.quiet', null, size(block.size), age),
  );
}
