// Lays out a whole graph: forces find its shape, the shape is dealt into cells, and swaps untangle it.

import { CELL, centreOf, strain } from './grid.js';

const FORCE_TICKS = 150;
const SWAP_TRIALS = 40_000;
/** With more edges, counting their crossings takes too long and helps too little. */
const MAX_COMBED_EDGES = 40;
const CROSSING = 2 * CELL.width ** 2;

/** The centre of each process's cell, by pid. The same graph always gives the same picture. */
export function arrange(pids, links, aspect) {
  const cells = deal(spread(pids, links, aspect), aspect);
  const places = new Map(cells.filter((cell) => cell.pid != null).map((cell) => [cell.pid, cell.centre]));
  untangle(cells, places, links);
  return places;
}

function spread(pids, links, aspect) {
  const nodes = pids.map((pid) => ({ pid }));
  const springs = links.map(({ a, b }) => ({ source: a, target: b }));
  d3.forceSimulation(nodes)
    .force(
      'link',
      d3.forceLink(springs).id((node) => node.pid),
    )
    .force('charge', d3.forceManyBody().strength(-80))
    .force('x', d3.forceX().strength(0.08 / aspect))
    .force('y', d3.forceY().strength(0.08))
    .stop()
    .tick(FORCE_TICKS);
  return nodes;
}

/** Fills the grid that best fits the room, column by column. The last column may have empty cells. */
function deal(nodes, aspect) {
  const extent = (rows) => Math.max((Math.ceil(nodes.length / rows) * CELL.width) / aspect, (rows + 0.5) * CELL.height);
  const rows = d3.least(d3.range(1, nodes.length + 1), extent);
  const leftToRight = d3.sort(nodes, (node) => node.x);
  return d3.range(Math.ceil(nodes.length / rows)).flatMap((column) => {
    const members = d3.sort(leftToRight.slice(column * rows, (column + 1) * rows), (node) => node.y);
    return d3.range(rows).map((row) => ({ centre: centreOf(column, row), pid: members[row]?.pid }));
  });
}

/** Anneals: early on a swap may make things worse, which gets the picture out of a dead end. */
function untangle(cells, places, links) {
  const own = new Map(d3.map(places.keys(), (pid) => [pid, []]));
  links.forEach((link) => [link.a, link.b].forEach((pid) => own.get(pid).push(link)));
  const combed = links.length <= MAX_COMBED_EDGES ? links : [];
  const ends = ({ a, b }) => [places.get(a), places.get(b)];
  const costOf = (link) =>
    strain(...ends(link), link.mutual) + CROSSING * d3.sum(combed, (other) => cross(ends(link), ends(other)));
  const cost = (pair) => d3.sum(pair, (cell) => d3.sum(own.get(cell.pid) ?? [], costOf));
  const swap = (pair) => {
    [pair[0].pid, pair[1].pid] = [pair[1].pid, pair[0].pid];
    pair.forEach(({ pid, centre }) => pid != null && places.set(pid, centre));
  };
  const random = d3.randomLcg(1);
  const trials = SWAP_TRIALS / Math.max(1, combed.length);
  for (let trial = 1; trial <= trials && links.length > 0; trial++) {
    const pair = [0, 1].map(() => cells[Math.floor(random() * cells.length)]);
    const allowed = cost(pair) + 2 * CROSSING * random() * Math.max(0, 0.9 - trial / trials);
    swap(pair);
    if (cost(pair) >= allowed) {
      swap(pair);
    }
  }
}

function cross([a, b], [c, d]) {
  const side = (from, to, point) => (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}
