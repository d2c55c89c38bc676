// Remembers each process's cell, so that a live graph holds still. A newcomer takes a free one.

import { arrange } from './arrange.js';
import { CELL, centreOf, strain } from './grid.js';

/** A picture of this height is shown at full size anyway. */
const SPARE_EXTENT = 2.8 * CELL.height;

const nameOf = ({ x, y }) => `${x} ${y}`;

export class Layout {
  /** The centre of each process's cell, by pid. */
  places = new Map();

  /** @param aspect the width of the room over its height */
  update(pids, relations, aspect) {
    [...this.places.keys()].filter((pid) => !pids.has(pid)).forEach((pid) => this.places.delete(pid));
    const newcomers = [...pids].filter((pid) => !this.places.has(pid));
    if (newcomers.length === 0) {
      return;
    }
    const links = linksOf(relations);
    if (this.places.size === 0) {
      this.places = arrange(newcomers, links, aspect);
      return;
    }
    for (const pid of newcomers) {
      const near = links
        .filter(({ a, b }) => a === pid || b === pid)
        .map(({ a, b }) => this.places.get(a === pid ? b : a));
      this.places.set(pid, this.#freeCell(near.filter(Boolean), aspect));
    }
  }

  /** Of the free cells that enlarge the picture least, the one nearest to the neighbours, or else to the last newcomer. */
  #freeCell(near, aspect) {
    const taken = [...this.places.values()];
    const [left, right] = d3.extent(taken, (place) => place.x);
    const [top, bottom] = d3.extent(taken, (place) => place.y);
    const names = new Set(taken.map(nameOf));
    const columns = d3.range(right / CELL.width + 1, left / CELL.width - 2, -1);
    const rows = d3.range(Math.ceil(bottom / CELL.height) + 1, Math.floor(top / CELL.height) - 2, -1);
    const free = d3.cross(columns, rows, centreOf).filter((place) => !names.has(nameOf(place)));
    const extent = ({ x, y }) =>
      Math.max(
        SPARE_EXTENT,
        (Math.max(right, x) - Math.min(left, x) + CELL.width) / aspect,
        Math.max(bottom, y) - Math.min(top, y) + CELL.height,
      );
    const distance = (place) =>
      d3.sum(near.length > 0 ? near : taken.slice(-1), (other) => strain(place, other, false));
    return d3.least(d3.sort(free, distance), extent);
  }
}

/** One link for each pair of processes that are related, in one direction or in both. */
function linksOf(relations) {
  const pairs = d3.groups(relations, ({ from, to }) => `${Math.min(from, to)} ${Math.max(from, to)}`);
  return pairs.map(([, [first, ...rest]]) => ({
    a: first.from,
    b: first.to,
    mutual: rest.some(({ from }) => from === first.to),
  }));
}
