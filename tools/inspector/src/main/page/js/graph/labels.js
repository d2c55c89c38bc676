// The labels on edges. Each slides along its edge to where it covers no other.

import { h } from '../dom.js';
import { duration } from '../words.js';

const SPOTS = [0.5, 0.35, 0.65, 0.22, 0.78];
const ROOM = { width: 58, height: 20 };

/** The edges come from the least telling to the most, and the most telling choose first. */
export function edgeLabels(edges, frame) {
  const taken = [];
  const isFree = ([x, y]) =>
    taken.every((other) => Math.abs(other[0] - x) > ROOM.width || Math.abs(other[1] - y) > ROOM.height);
  return d3.reverse(edges).map((edge) => {
    const text = textOf(edge, frame);
    const spot = text && SPOTS.map((share) => pointAlong(edge.controls, share)).find(isFree);
    if (!spot) {
      return null;
    }
    taken.push(spot);
    const action = edge.call && { 'data-action': 'selectCall', 'data-value': edge.call.id };
    return h(
      `span.label.${edge.state}`,
      { 'data-key': edge.name, style: { left: `${spot[0]}px`, top: `${spot[1]}px` }, ...action },
      text,
    );
  });
}

/** De Casteljau's construction. */
function pointAlong(controls, share) {
  return controls.length === 1
    ? controls[0]
    : pointAlong(
        d3.pairs(controls, (a, b) => d3.interpolateArray(a, b)(share)),
        share,
      );
}

function textOf({ state, call, ref }, frame) {
  if (state === 'failed') {
    return 'failed';
  }
  if (frame.stepped) {
    return call ? `call ${call.id}` : `handle ${ref.handle}${ref.linkedToDeath ? ' †' : ''}`;
  }
  return (state === 'waiting' || state === 'deadlock') && duration(frame.lengthOf(call));
}
