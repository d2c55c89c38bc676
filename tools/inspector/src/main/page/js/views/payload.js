// The arguments and the result of a call, or a hex dump of its first bytes if its method's signature is unknown.

import { h } from '../dom.js';
import { number, plural } from '../words.js';
import { button, section } from './parts.js';

const ROW_BYTES = 12;
const TF_CLEAR_BUF = 0x20;

export function payloads(call, mayRead) {
  if (!mayRead) {
    return section(
      'Payload',
      null,
      h('p.quiet', null, 'Only root may read payloads. ', button('.link', 'askRoot', null, null, 'Become root')),
    );
  }
  if (call.payload == null) {
    const reason =
      call.flags & TF_CLEAR_BUF ? 'The caller marked it as sensitive, so it was not kept.' : 'It was not kept.';
    return section('Payload', null, h('p.quiet', null, reason));
  }
  if (call.decoded) {
    return decoded(call.decoded);
  }
  return [
    dump('Payload', call.payload, call.bytes),
    call.replyPayload != null && dump('Reply', call.replyPayload, call.replyBytes),
  ];
}

function decoded({ arguments: values, result }) {
  const lines = Object.entries(values).map(([name, value]) => h('div', null, h('span.quiet', null, `${name}: `), value));
  return [
    section('Arguments', null, lines.length > 0 ? h('div.decoded', null, lines) : h('p.quiet', null, 'It has none.')),
    result != null && section('Result', null, h('div.decoded', null, result)),
  ];
}

function dump(title, hex, total) {
  const bytes = hex.match(/../g) ?? [];
  const extent = bytes.length === total ? plural(total, 'byte') : `the first ${number(bytes.length)} bytes`;
  const bytesAt = (offset) => bytes.slice(offset, offset + ROW_BYTES);
  const repeats = (offset) => offset > 0 && String(bytesAt(offset)) === String(bytesAt(offset - ROW_BYTES));
  const rows = d3
    .range(0, bytes.length, ROW_BYTES)
    .map((offset) =>
      repeats(offset)
        ? !repeats(offset - ROW_BYTES) && h('span.quiet.repeated', null, 'more of the same')
        : row(offset, bytesAt(offset)),
    );
  return section(title, extent, rows.length > 0 && h('div.dump', null, rows));
}

/** In words of four bytes, since that is what a Parcel is made of. */
function row(offset, bytes) {
  const words = bytes.join('').match(/.{1,8}/g);
  const letters = bytes
    .map((byte) => parseInt(byte, 16))
    .map((code) => (code >= 32 && code < 127 ? String.fromCharCode(code) : '·'));
  return [
    h('span.quiet', null, offset.toString(16).padStart(3, '0')),
    h('span', null, words.join(' ')),
    h('span.quiet', null, letters.join('')),
  ];
}
