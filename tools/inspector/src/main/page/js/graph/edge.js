// An edge of the graph: a curve from a process to an object.

import { svg } from '../dom.js';
import { STATES } from './relations.js';

const ARROW = 7;
const LOOP = 52;

/** Merges the relations that would be drawn on top of each other. The most telling edges come last, and so on top. */
export function edgesOf(relations, boxes) {
  const rank = (relation) => STATES.indexOf(relation.state);
  const nameOf = ({ from, to, node }) => `${from} ${to} ${boxes.get(to).entryFor(node)}`;
  const edges = d3.groups(relations, nameOf).map(([name, same]) => {
    const foremost = d3.greatest(same, rank);
    return {
      ...foremost,
      ...curve(boxes.get(foremost.from), boxes.get(foremost.to), foremost.node),
      name,
      ref: same.find((relation) => relation.ref)?.ref,
      changed: same.some((relation) => relation.changed),
    };
  });
  return d3.sort(edges, rank);
}

function curve(from, to, node) {
  const looped = from.x === to.x;
  const leaves = looped ? Math.sign(to.top - from.top) : Math.sign(to.x - from.x);
  const enters = looped ? -leaves : leaves;
  const start = [leaves > 0 ? from.right : from.left, from.exit];
  const tip = [enters > 0 ? to.left : to.right, to.entryFor(node)];
  const end = [tip[0] - enters * ARROW, tip[1]];
  const pull = looped ? LOOP : Math.abs(end[0] - start[0]) * 0.55;
  const handles = [
    [start[0] + leaves * pull, start[1]],
    [end[0] - enters * pull, end[1]],
  ];
  return {
    line: `M${start}C${handles[0]} ${handles[1]} ${end}`,
    arrow: `M${tip}l${-enters * (ARROW + 1)},-4v8z`,
    controls: [start, ...handles, end],
  };
}

export function edgeShape(edge, flags) {
  return svg(
    `g.edge.${edge.state}`,
    { 'data-key': edge.name, 'data-from': edge.from, 'data-to': edge.to, class: { ...flags, changed: edge.changed } },
    svg('path.stroke', { d: edge.line }),
    svg('path.arrow', { d: edge.arrow }),
  );
}
